import { demand } from '../client/rules.js';

const LAST_OFFSET = 1900;
const DEFAULT_PAGE_SIZE = 10;

/** A chain that has `offset`, and gives a list. */
export interface Pageable<Item> {
  offset(): number | undefined;
  go(): Promise<Item[]>;
  go(success: never): undefined;
}

interface Pager<Item> extends Pageable<Item> {
  limit(): number | undefined;
  set(options: object): Pager<Item>;
  clone(): Pager<Item>;
}

/**
 * Every result of a search, fetched a page at a time as the loop asks for more. `limit` is the page
 * size. No id comes twice. It ends at a short page, or at the API's last offset.
 */
export function paginate<Item extends { id: string }>(chain: Pageable<Item>): AsyncIterable<Item> {
  const given = chain as Partial<Pager<Item>> | undefined;
  demand(given?.offset && !('onProgress' in given), 'paginate', 'needs a single search that has offset');
  const template = given!.clone!().set({ callback: null, bestResult: null });
  const size = template.limit() ?? DEFAULT_PAGE_SIZE;
  return {
    async *[Symbol.asyncIterator]() {
      const seen = new Set<string>();
      for (let offset = template.offset() ?? 0; offset <= LAST_OFFSET; offset += size) {
        const page = await template.set({ offset: offset || null }).go();
        for (const item of page) {
          if (seen.has(item.id)) continue;
          seen.add(item.id);
          yield item;
        }
        if (page.length < size) return;
      }
    },
  };
}
