import { expect } from './expect.js';

/** A number, or text that holds one. */
export type Numeric = number | `${number}`;

/** NaN for all that is not plainly a number; `Number` alone would also take '', null, true and '0x10'. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const text = typeof value === 'string' ? plainMinus(value).trim() : '';
  return /^[-+\d.e]+$/i.test(text) ? +text : NaN;
}

export const plainMinus = (text: string): string => text.replace(/[\u2010-\u2015\u2212]/g, '-');

/** Seven decimals of a degree are a centimetre. Adding zero turns minus zero into zero. */
export const round = (number: number): number => Math.round(number * 1e7) / 1e7 + 0;

/** Never an exponent, which `String` would use for 0.0000001. */
export const formatNumber = (number: number): string =>
  round(number)
    .toFixed(7)
    .replace(/\.?0+$/, '');

export function readNumber(value: unknown, min = 0, max = 1e9, whole?: boolean): number {
  const number = toNumber(value);
  expect(
    number >= min && number <= max && !(whole && number % 1),
    `a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
    value,
  );
  return round(number);
}
