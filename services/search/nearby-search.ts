import { defineService } from '../../src/client/define-service.js';
import { metres } from '../../src/client/kinds.js';
import { required } from '../../src/client/rules.js';
import { center, country } from './options/area.js';
import { withPostalCodes } from './options/output.js';
import { paging } from './options/paging.js';
import { poiFilters, poiOutput } from './options/poi.js';
import { toPois } from './places.js';

/** Finds the points of interest around a point, nearest first. */
export const nearbySearch = defineService({
  api: 'search',
  fields: {
    /** The point to look around. */
    center: required(center),
    /** Metres around `center`, up to 50,000. The API's default is 10,000. */
    radius: metres(50_000),
    ...paging,
    ...country,
    ...poiFilters,
    ...poiOutput,
    ...withPostalCodes,
  },
  path: () => ['nearbySearch', '.json'],
  result: toPois,
});
