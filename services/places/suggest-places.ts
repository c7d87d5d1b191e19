import { defineSingleService, excludes, inBody, integer, required, sent, text } from '../../src/kit.js';
import { radiusNeedsCenter } from '../search/options/area.js';
import { addToBody, placesSearch } from './options.js';
import { placesProduct } from './products.js';
import { placesIn } from './results.js';
import type { PlaceSuggestion } from './types.js';

/** Suggests places for unfinished text. A suggestion has no position: pass it to `placeDetails`. */
export const suggestPlaces = defineSingleService({
  name: 'suggestPlaces',
  product: placesProduct('suggest'),
  fields: {
    /** What has been typed so far. */
    query: required(inBody(text)),
    /** How many suggestions to return, from 1 to 10. The API's default is 5. */
    limit: sent(integer(1, 10), (draft, maxResults) => addToBody(draft, { maxResults })),
    ...placesSearch,
  },
  defaults: { fields: 'results' },
  rules: [radiusNeedsCenter, excludes('boundingBox', 'radius')],
  path: () => ['suggest'],
  first: false,
  result: placesIn<PlaceSuggestion>,
});
