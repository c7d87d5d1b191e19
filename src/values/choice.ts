import { expect } from './expect.js';

/** One item, an array of them, or comma-separated text. */
export type List<Item extends string | number> = Item | readonly Item[] | `${Item},${string}`;

/** Text in the form in which it is compared. Numbers and booleans count as their spelling. */
export const fold = (value: unknown): string =>
  typeof value === 'object'
    ? ''
    : String(value as string)
        .trim()
        .toLowerCase();

export function readChoice<Choice extends string>(value: unknown, choices: readonly Choice[]): Choice {
  const folded = fold(value);
  const choice = choices.find((candidate) => fold(candidate) === folded);
  expect(choice, `one of ${choices.join(', ')}`, value);
  return choice;
}

export const readBoolean = (value: unknown): boolean => readChoice(value, ['true', 'false']) === 'true';

/** `enough` items are as many as the caller needs to see that there are too many. */
export function readList<Item>(
  value: unknown,
  readItem: (item: unknown) => Item,
  separator: string | RegExp = ',',
  enough?: number,
): Item[] {
  const items =
    typeof value === 'string' ? value.split(separator).filter(fold) : Array.isArray(value) ? value : [value];
  // Unlike map, Array.from visits the holes of a sparse array, so that they are refused.
  return Array.from(items.slice(0, enough), (item) => readItem(item));
}

export function readCountry(value: unknown): string {
  const code = fold(value);
  expect(typeof value === 'string' && /^[a-z]{2,3}$/.test(code), 'an ISO 3166 code such as NL or NLD', value);
  return code.toUpperCase();
}
