import { option } from '../../../src/client/option.js';
import { formatList } from '../../../src/client/plan.js';
import { type BoxInput, readBox } from '../../../src/values/box.js';
import { formatPoint, type PointInput, readPoint } from '../../../src/values/point.js';

function readGeobias(value: unknown): string {
  const [, kind, numbers] = (typeof value === 'string' && /^\s*(point|rectangle):([^]*)/i.exec(value)) || [];
  let box = value;
  if (/^r/i.test(kind ?? '')) {
    const [north, west, south, ...east] = numbers!.split(',');
    box = [west, south, ...east, north];
  } else {
    try {
      return `point:${formatPoint(readPoint(numbers ?? value))}`;
    } catch (notAPoint) {
      try {
        readBox(value);
      } catch {
        throw notAPoint;
      }
    }
  }
  const [west, south, east, north] = readBox(box);
  return `rectangle:${formatList([north, west, south, east])}`;
}

export const biased = {
  /** Favours results near a point or in a box. The API's own `point:…` and `rectangle:…` text works too. */
  geobias: option<PointInput | BoxInput, string>(readGeobias),
};
