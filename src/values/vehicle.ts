import { expect } from './expect.js';
import { readNumber, toNumber } from './number.js';

/** No vehicle weighs less in kilograms, and none more in tonnes. */
const LIGHTEST_VEHICLE = 100;

/** Whole degrees from 0 to 359. A compass gives fractions, and a map's bearing may be negative. */
export function readHeading(value: unknown): number {
  const degrees = toNumber(value);
  expect(Math.abs(degrees) < 1e9, 'a heading in degrees', value);
  return ((Math.round(degrees) % 360) + 360) % 360;
}

/** Whole km/h. A conversion from mph gives fractions, so they are rounded. */
export function readSpeed(value: unknown): number {
  const speed = readNumber(value, 0, 250);
  // Zero means no limit, so the slowest speed must not become that.
  return speed && Math.max(1, Math.round(speed));
}

/** Whole kilograms. A conversion from pounds gives fractions, so they are rounded. */
export function readKilograms(value: unknown): number {
  const weight = readNumber(value);
  const written = typeof value === 'string' ? value.trim() : `${weight}`;
  const looksLikeTonnes = weight > 0 && weight < LIGHTEST_VEHICLE && written.includes('.');
  const hasThousandsPoint = typeof value === 'string' && /^[1-9]\d{0,2}\.\d{3}$/.test(written);
  expect(!looksLikeTonnes && !hasThousandsPoint, 'kilograms, not tonnes, and no thousands point', value);
  return Math.round(weight);
}
