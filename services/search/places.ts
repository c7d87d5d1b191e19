import { arrayOf } from '../../src/kit.js';
import type { Place, Places, PoiPlace, SearchReply } from './types.js';

// Vue's proxies throw at a property that is neither writable nor configurable.
const withSummary = <Item>({ results, summary }: SearchReply<Item>): Places<Item> =>
  Object.defineProperty(arrayOf(results), 'summary', {
    value: summary,
    writable: true,
    configurable: true,
  }) as Places<Item>;

export const toPlaces = withSummary<Place>;
export const toPois = withSummary<PoiPlace>;

/** The path of an endpoint that takes its query as the last segment. */
export const queryPath =
  (endpoint: string) =>
  ({ query = '' }: { query?: string }): string[] => [endpoint, `${query}.json`];
