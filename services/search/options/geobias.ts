import {
  type Box,
  type BoxInput,
  fold,
  formatList,
  formatPoint,
  option,
  type PointInput,
  readBox,
  readPoint,
  tryReading,
} from '../../../src/kit.js';

const toRectangle = ([west, south, east, north]: Box) =>
  `rectangle:${formatList([north, west, south, east])}`;

function readGeobias(value: unknown): string {
  const [, kind, numbers] = (typeof value === 'string' && /^\s*(point|rectangle):([^]*)/i.exec(value)) || [];
  if (fold(kind) === 'rectangle') {
    const [north, west, south, ...east] = numbers!.split(',');
    return toRectangle(readBox([west, south, ...east, north]));
  }
  const place = numbers ?? value;
  const box = tryReading(readPoint, place) ? undefined : tryReading(readBox, value);
  return box ? toRectangle(box) : `point:${formatPoint(readPoint(place))}`;
}

export const biased = {
  /** Favours results near a point or in a box. The API's own `point:…` and `rectangle:…` text works too. */
  geobias: option<PointInput | BoxInput, string>(readGeobias),
};
