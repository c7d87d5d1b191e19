/** The first item of each id, in order. */
export function uniqueBy<Item>(items: Item[], idOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => !seen.has(idOf(item)) && seen.add(idOf(item)));
}
