import { demand } from '../options/rules.js';
import { inScope } from '../transport/abort.js';
import { type Box, splitBox } from '../values/box.js';

const LAST_OFFSET = 1900;
const DEFAULT_PAGE_SIZE = 10;
/** Broad searches report this total, however many results there are. */
const NO_TRUE_COUNT = 100;

/** A chain that has `offset`, and gives a list. */
export interface Pageable<Item> {
  offset(): number | undefined;
  go(): Promise<Item[]>;
  go(success: never): undefined;
}

interface Search<Item> extends Pageable<Item> {
  limit(): number | undefined;
  signal(): AbortSignal | undefined;
  boundingBox?(): Box | undefined;
  set(options: object): Search<Item>;
  clone(): Search<Item>;
}

interface Ranked {
  id: string;
  score?: number;
}

/** One search, and how far it has been read. */
interface Cursor<Item> {
  search: Search<Item>;
  unread: Item[];
  /** Of the next page, if there may be one. */
  offset: number | undefined;
  seen: Set<string>;
}

async function turnPage<Item extends Ranked>(cursor: Cursor<Item>, signal: AbortSignal): Promise<void> {
  const { search, offset } = cursor;
  if (cursor.unread.length || offset === undefined) return;
  const size = search.limit() ?? DEFAULT_PAGE_SIZE;
  const page: Item[] & { summary?: { totalResults?: number } } = await search
    .set({ offset: offset || null, signal })
    .go();
  cursor.unread = page.filter(({ id }) => !cursor.seen.has(id));
  for (const { id } of page) cursor.seen.add(id);
  // The server may drop a duplicate from a page that is not the last.
  const total = page.summary?.totalResults ?? 0;
  const mayHaveMore = page.length >= size || (offset + size < total && total !== NO_TRUE_COUNT);
  cursor.offset =
    mayHaveMore && cursor.unread.length && offset + size <= LAST_OFFSET ? offset + size : undefined;
}

/** The next result of all the searches, by score. */
async function takeBest<Item extends Ranked>(cursors: Cursor<Item>[], signal: AbortSignal | undefined) {
  if (cursors.some(({ unread, offset }) => !unread.length && offset !== undefined)) {
    await inScope(signal, (shared) => Promise.all(cursors.map((cursor) => turnPage(cursor, shared))));
  }
  const lists = cursors.map(({ unread }) => unread).filter((unread) => unread.length);
  return lists.sort((a, b) => (b[0]!.score ?? 0) - (a[0]!.score ?? 0))[0]?.shift();
}

async function* everyResult<Item extends Ranked>(template: Search<Item>): AsyncGenerator<Item> {
  const box = template.boundingBox?.();
  const halves = box ? splitBox(box) : [];
  const start = template.offset() ?? 0;
  const isSplit = halves.length > 1;
  const cursorAt = (offset: number, search: Search<Item>): Cursor<Item> => ({
    search,
    unread: [],
    offset,
    seen: new Set(),
  });
  const cursors = isSplit
    ? halves.map((boundingBox) => cursorAt(0, template.clone().set({ boundingBox })))
    : [cursorAt(start, template.clone())];
  // An offset counts in the merged list, so the halves cannot start at it.
  const skipped = isSplit ? start : 0;

  const seen = new Set<string>();
  for (;;) {
    const item = await takeBest(cursors, template.signal());
    if (!item) return;
    if (seen.has(item.id)) continue;
    seen.add(item.id);
    if (seen.size > skipped) yield item;
  }
}

/**
 * Every result of a search, fetched a page at a time as the loop asks for more. `limit` is the page
 * size. No id comes twice. It ends with the results, at a page with nothing new, or at the API's last offset.
 * Each loop starts afresh.
 */
export function paginate<Item extends { id: string }>(chain: Pageable<Item>): AsyncIterable<Item> {
  const given = chain as Partial<Search<Item>> | undefined;
  demand(given?.offset && !('onProgress' in given), 'paginate', 'needs a single search that has offset');
  const template = given.clone!().set({ callback: null, bestResult: null });
  return { [Symbol.asyncIterator]: () => everyResult(template) };
}
