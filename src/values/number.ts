import { expect } from './expect.js';

/** A number, or text that holds one. */
export type Numeric = number | `${number}`;

const DASHES = /[\u2010-\u2015\u2212]/g;
const INVISIBLE_MARKS = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;

/** Pasted text as it would have been typed: with a plain minus, and no marks of direction or joining. */
export const asTyped = (text: string): string => text.replace(DASHES, '-').replace(INVISIBLE_MARKS, '');

/** NaN for all that is not plainly a number; `Number` alone would also take '', null, true and '0x10'. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const text = typeof value === 'string' ? asTyped(value).trim() : '';
  return /^[-+\d.e]+$/i.test(text) ? Number(text) : NaN;
}

/** Seven decimals of a degree are a centimetre. Adding zero turns minus zero into zero. */
export const round = (number: number): number => Math.round(number * 1e7) / 1e7 + 0;

/** Never an exponent, which `String` would use for 0.0000001. */
export const formatNumber = (number: number): string =>
  round(number)
    .toFixed(7)
    .replace(/\.?0+$/, '');

export function readNumber(value: unknown, min = 0, max = 1e9): number {
  const number = toNumber(value);
  expect(number >= min && number <= max, `a number from ${min} to ${max}`, value);
  return round(number);
}

export function readInteger(value: unknown, min = 0, max = 1e9): number {
  const number = toNumber(value);
  expect(number >= min && number <= max && number % 1 === 0, `a whole number from ${min} to ${max}`, value);
  return round(number);
}

/** Whole metres. A map gives fractions, so they are rounded. */
export const readMetres = (value: unknown, max?: number): number =>
  readNumber(Math.round(toNumber(value)) || value, 1, max);
