import { defineService } from '../../src/client/define-service.js';
import { text } from '../../src/client/kinds.js';
import { required } from '../../src/client/rules.js';
import { poiOutput } from './options/poi.js';
import { toPlaces } from './places.js';
import type { Place, SearchReply } from './types.js';

/** Gives the place that has an id, or `undefined`. */
export const placeById = defineService({
  api: 'search',
  fields: {
    /** The `id` of an earlier result. */
    entityId: required(text),
    ...poiOutput,
  },
  path: () => ['place.json'],
  result: (reply: SearchReply): Place | undefined => toPlaces(reply)[0],
});
