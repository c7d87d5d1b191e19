import { describe, expect, test } from 'vitest';
import { readBoolean, readChoice } from './choice.ts';
import { readList } from './list.ts';
import { readLanguage, SEARCH_LANGUAGES } from './language.ts';
import { readNumber } from './number.ts';
import { readText } from './text.ts';
import { readTime } from './time.ts';

describe('text', () => {
  test.each([
    ['  a \t\n\0 b  ', 'a b'],
    ['pizza \ud83c', 'pizza'],
    ['\udf55🍕', '🍕'],
    [1012, '1012'],
    ['🍕'.repeat(1000), '🍕'.repeat(1000)],
  ])('case %# is tidied', (given, tidy) => expect(readText(given)).toBe(tidy));

  test('over 1,000 characters is refused, and shown cut short', () => {
    expect(() => readText('x'.repeat(1001))).toThrow(/^expected at most 1,000 characters, got "x{79}…$/);
  });

  test.each([{}, true, NaN])('%j is no text', (value) =>
    expect(() => readText(value)).toThrow('expected text'),
  );
});

describe('times', () => {
  test.each([
    [new Date(Date.UTC(2030, 0, 31, 9, 30, 5, 600)), '2030-01-31T09:30:05Z'],
    [Date.UTC(2030, 0, 31), '2030-01-31T00:00:00Z'],
    ['2030-01-31 09:30', '2030-01-31T09:30:00'],
    ['2030-01-31T09:30:15.5+0530', '2030-01-31T09:30:15+05:30'],
    ['2032-02-29t09:30z', '2032-02-29T09:30:00Z'],
    [' NOW ', 'now'],
  ])('%j goes out as %s', (given, text) => expect(readTime(given, 'now')).toBe(text));

  test.each([
    '2030-02-30T09:00',
    '2030-01-31T25:00',
    '01/02/2030 09:00',
    '2030-01-31',
    'tomorrow',
    new Date(NaN),
    1_900_000_000,
  ])('%j is refused', (given) => expect(() => readTime(given, 'now')).toThrow('expected now, a Date'));
});

describe('languages', () => {
  test.each([
    ['de', 'de-DE'],
    ['de-AT', 'de-DE'],
    ['EN_us', 'en-US'],
    ['es-MX', 'es-419'],
    ['zh-Hant-HK', 'zh-TW'],
    ['ar-EG', 'ar'],
    ['ngt', 'NGT'],
  ])('%s gives %s', (given, nearest) => expect(readLanguage(given, SEARCH_LANGUAGES)).toBe(nearest));

  test.each(['tlh', '.*', 'German'])('%s is refused', (given) => {
    expect(() => readLanguage(given, SEARCH_LANGUAGES)).toThrow('supported language');
  });
});

test('choices ignore case, and a refusal lists them', () => {
  expect(readChoice(' TOLLroads', ['tollRoads', 'ferries'])).toBe('tollRoads');
  expect(() => readChoice('boats', ['tollRoads', 'ferries'])).toThrow(
    'one of tollRoads, ferries, got "boats"',
  );
});

test('lists are arrays, text or one item', () => {
  expect([[1, '2'], '1, 2,', 1].map((list) => readList(list, readNumber))).toEqual([[1, 2], [1, 2], [1]]);
});

test('numbers and booleans may be text, but nothing else passes for them', () => {
  expect([readNumber(' 1.5 '), readBoolean('False')]).toEqual([1.5, false]);
  for (const value of ['', '0x10', true, [], Infinity]) expect(() => readNumber(value)).toThrow('a number');
  expect(() => readBoolean('yes')).toThrow('true, false');
});
