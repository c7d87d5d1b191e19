import { expect, inBody, type Option, option } from '../../../src/kit.js';

// Nested parts of the body are sent as given: TomTom documents too little of them to refuse more.

const isObject = (value: unknown) => typeof value === 'object' && value !== null;
const asJson = <Shape>(value: unknown) => JSON.parse(JSON.stringify(value)) as Shape;

export const jsonObject = <Shape>(): Option<Shape, Shape> =>
  inBody(
    option((value) => {
      expect(isObject(value) && !Array.isArray(value), 'an object', value);
      return asJson<Shape>(value);
    }),
  );

export const jsonList = <Item>(): Option<Item | readonly Item[], readonly Item[]> =>
  inBody(
    option((value) => {
      const items: unknown[] = Array.isArray(value) ? value : [value];
      expect(items.every(isObject), 'an array of objects', value);
      return asJson<readonly Item[]>(items);
    }),
  );
