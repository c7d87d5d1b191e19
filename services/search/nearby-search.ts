import { defineService, metres, required } from '../../src/kit.js';
import { center, country } from './options/area.js';
import { withPostalCodes } from './options/output.js';
import { paging } from './options/paging.js';
import { poiFilters, poiOutput } from './options/poi.js';
import { v4Habits } from './options/v4.js';
import { toPois } from './places.js';
import { SEARCH } from './products.js';

/** Finds the points of interest around a point, nearest first. */
export const nearbySearch = defineService({
  name: 'nearbySearch',
  product: SEARCH,
  fields: {
    /** The point to look around. */
    center: required(center),
    /** How far to search around `center`, in metres, up to 50,000. The API's default is 10,000. */
    radius: metres(50_000),
    ...paging,
    ...country,
    ...poiFilters,
    ...poiOutput,
    ...withPostalCodes,
    ...v4Habits,
  },
  path: () => ['nearbySearch', '.json'],
  result: toPois,
});
