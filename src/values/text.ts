import { expect } from './expect.js';

const MAX_CHARACTERS = 1000;
const HALF_A_SURROGATE_PAIR = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;
// oxlint-disable-next-line no-control-regex
const SPACES_AND_CONTROLS = /[\s\0-\x1f\x7f-\x9f]+/g;

/** A surrogate pair is one character. */
const countCharacters = (text: string) => text.replace(/[\udc00-\udfff]/g, '').length;

/** One tidy line that `encodeURIComponent` cannot throw on. It may be empty. */
export function readText(value: unknown): string {
  expect(typeof value === 'string' || Number.isFinite(value), 'text', value);
  const text = `${value as string}`
    .replace(HALF_A_SURROGATE_PAIR, '$1')
    .replace(SPACES_AND_CONTROLS, ' ')
    .trim();
  expect(countCharacters(text) <= MAX_CHARACTERS, 'at most 1,000 characters', value);
  return text;
}
