import { option } from '../../../src/client/option.js';
import { formatList } from '../../../src/client/plan.js';
import { type Box, type BoxInput, readBox } from '../../../src/values/box.js';
import { formatPoint, type PointInput, readPoint } from '../../../src/values/point.js';

const toRectangle = ([west, south, east, north]: Box) =>
  `rectangle:${formatList([north, west, south, east])}`;

function readGeobias(value: unknown): string {
  const [, kind, numbers] = (typeof value === 'string' && /^\s*(point|rectangle):([^]*)/i.exec(value)) || [];
  if (/^r/i.test(kind ?? '')) {
    const [north, west, south, ...east] = numbers!.split(',');
    return toRectangle(readBox([west, south, ...east, north]));
  }
  try {
    return `point:${formatPoint(readPoint(numbers ?? value))}`;
  } catch (notAPoint) {
    try {
      return toRectangle(readBox(value));
    } catch {
      throw notAPoint;
    }
  }
}

export const biased = {
  /** Favours results near a point or in a box. The API's own `point:…` and `rectangle:…` text works too. */
  geobias: option<PointInput | BoxInput, string>(readGeobias),
};
