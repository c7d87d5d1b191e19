/** The first item of each id, in order. */
export function uniqueBy<Item>(items: Item[], idOf: (item: Item) => unknown): Item[] {
  const firsts = new Map<unknown, Item>();
  for (const item of items) {
    if (!firsts.has(idOf(item))) firsts.set(idOf(item), item);
  }
  return Array.from(firsts.values());
}
