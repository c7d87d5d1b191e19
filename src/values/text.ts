import { expect } from './expect.js';

/** One tidy line that `encodeURIComponent` cannot throw on. It may be empty. */
export function readText(value: unknown): string {
  expect(typeof value === 'string' || Number.isFinite(value), 'text', value);
  const text = `${value as string}`
    .replace(/([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g, '$1')
    // oxlint-disable-next-line no-control-regex
    .replace(/[\s\0-\x1f\x7f-\x9f]+/g, ' ')
    .trim();
  // A surrogate pair is one character.
  expect(!text[1000] || !text.replace(/[\udc00-\udfff]/g, '')[1000], 'at most 1,000 characters', value);
  return text;
}
