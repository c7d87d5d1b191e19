import { inBody, type Option, option } from '../../../src/client/option.js';
import { expect } from '../../../src/values/expect.js';

/** A nested part of the body, sent as given: TomTom documents too little of these to refuse more. */
export const json = <Shape extends object>(kind: 'an array of objects' | 'an object'): Option<Shape, Shape> =>
  inBody(
    option((value) => {
      const isList = Array.isArray(value);
      expect(
        isList === (kind !== 'an object') &&
          (isList ? value : [value]).every((item) => item && typeof item === 'object'),
        kind,
        value,
      );
      return JSON.parse(JSON.stringify(value)) as Shape;
    }),
  );
