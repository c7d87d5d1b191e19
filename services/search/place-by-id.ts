import { defineService, required, text } from '../../src/kit.js';
import { poiOutput } from './options/poi.js';
import { toPlaces } from './places.js';
import { SEARCH } from './products.js';
import type { Place, SearchReply } from './types.js';

/** Returns the place that has an id, or `undefined`. */
export const placeById = defineService({
  name: 'placeById',
  product: SEARCH,
  fields: {
    /** The `id` of an earlier result. */
    entityId: required(text),
    ...poiOutput,
  },
  path: () => ['place.json'],
  first: true,
  // The type is that of the first item, which `first` picks.
  result: (reply: SearchReply) => toPlaces(reply) as unknown as Place | undefined,
});
