import { toDegrees } from './degrees.js';
import { tryReading } from './expect.js';

/** One item, an array of them, or comma-separated text. */
export type List<Item extends string | number> = Item | readonly Item[] | `${Item},${string}`;

function itemsOf(value: unknown, separator: string | RegExp): unknown[] {
  if (typeof value === 'string') return value.split(separator).filter((item) => item.trim());
  return Array.isArray(value) ? value : [value];
}

/** `enough` items are as many as the caller needs to see that there are too many. */
export function readList<Item>(
  value: unknown,
  readItem: (item: unknown) => Item,
  separator: string | RegExp = ',',
  enough?: number,
): Item[] {
  const items = itemsOf(value, separator).slice(0, enough);
  // Unlike map, Array.from visits the holes of a sparse array, so that they are refused.
  return Array.from(items, (item, index) => {
    try {
      return readItem(item);
    } catch (error) {
      if (items.length > 1) (error as Error).message += ` at index ${index}`;
      throw error;
    }
  });
}

/** A list of items that may be arrays themselves, as points and boxes are. One item alone is a list of one. */
export function readOneOrMany<Item>(
  value: unknown,
  readItem: (item: unknown) => Item,
  separator: string | RegExp,
  enough?: number,
): Item[] {
  try {
    return readList(value, readItem, separator, enough);
  } catch (notAList) {
    if (!Array.isArray(value)) throw notAList;
    // Bare numbers can only be meant as one item, so its complaint is the one that helps.
    const isBareNumber = !isNaN(toDegrees(value[0])) && !String(value[0]).includes(',');
    const item = isBareNumber ? readItem(value) : tryReading(readItem, value);
    if (item === undefined) throw notAList;
    return [item];
  }
}
