import {
  defineSingleService,
  excludes,
  integer,
  requiredUnless,
  sent,
  subject,
  text,
  texts,
} from '../../src/kit.js';
import { radiusNeedsCenter } from '../search/options/area.js';
import { addToBody, asFilter, placesSearch } from './options.js';
import { placesProduct } from './products.js';
import { placesIn } from './results.js';
import type { PlaceDetails } from './types.js';

/** Finds places for finished text, or by their kind, with their positions. */
export const discoverPlaces = defineSingleService({
  name: 'discoverPlaces',
  product: placesProduct('discover'),
  fields: {
    /** What to find. It may be left out if `poiTypes` is set. */
    query: subject(sent(text, (draft, query) => addToBody(draft, { query }))),
    /** How many places to return, from 1 to 100. */
    limit: sent(integer(1, 100), (draft, maxResults) => addToBody(draft, { maxResults })),
    /** Limits the results to points of interest of these kinds, such as `fuel_station`. */
    poiTypes: asFilter(texts),
    ...placesSearch,
  },
  defaults: { query: '', fields: 'results' },
  rules: [requiredUnless('query', 'poiTypes'), radiusNeedsCenter, excludes('boundingBox', 'radius')],
  path: () => ['discover'],
  first: false,
  result: placesIn<PlaceDetails>,
});
