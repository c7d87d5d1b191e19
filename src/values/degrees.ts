import { round, toNumber } from './number.js';

export type Degrees = number | string | (() => number);

/** Ten times round the world. A larger number is metres, or has lost its decimal point. */
const FURTHEST_PAN = 3600;

/** A lone coordinate cannot hold a separator, so its comma is a decimal one. */
export const toDegrees = (value: unknown): number =>
  toNumber(typeof value === 'string' ? value.replace(',', '.') : value);

/** Whether a map could have given this longitude. As text, a map's has a decimal point. */
export function isLongitude(given: unknown): boolean {
  const isWholeText = typeof given === 'string' && !given.includes('.');
  return Math.abs(toDegrees(given)) <= (isWholeText ? 360 : FURTHEST_PAN);
}

export const wrapLongitude = (lon: number): number =>
  round(Math.abs(lon) > 180 ? lon - 360 * Math.round(lon / 360) : lon);
