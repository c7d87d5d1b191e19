import { arrayOf } from '../../src/transport/send.js';
import type { Place, Places, PoiPlace, SearchReply } from './types.js';

export const withSummary = <Item>({ results, summary }: SearchReply<Item>): Places<Item> =>
  Object.defineProperty(arrayOf(results), 'summary', { value: summary }) as Places<Item>;

export const toPlaces = withSummary<Place>;
export const toPois = withSummary<PoiPlace>;

/** The path of an endpoint that takes its query as the last segment. */
export const queryPath =
  (endpoint: string) =>
  ({ query = '' }: { query?: string }): string[] => [endpoint, `${query}.json`];
