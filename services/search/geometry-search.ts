import { defineService, required } from '../../src/kit.js';
import { center } from './options/area.js';
import { biased } from './options/geobias.js';
import { shapes } from './options/geometry-list.js';
import { withPostalCodes } from './options/output.js';
import { firstPage } from './options/paging.js';
import { indexes } from './options/place-search.js';
import { poiFilters, poiOutput, poiQuery, queryOrFilter } from './options/poi.js';
import { v4Habits } from './options/v4.js';
import { queryPath, toPlaces } from './places.js';
import { SEARCH } from './products.js';

/** Finds places inside circles and polygons. */
export const geometrySearch = defineService({
  name: 'geometrySearch',
  product: SEARCH,
  fields: {
    ...poiQuery,
    /** Where to look: circles, polygons, GeoJSON polygons (without their holes) or a reachable range. */
    geometryList: required(shapes),
    /** Favours results near this point. */
    center,
    ...firstPage,
    ...biased,
    ...indexes,
    ...poiFilters,
    ...poiOutput,
    ...withPostalCodes,
    ...v4Habits,
  },
  rules: [queryOrFilter],
  main: 'query',
  path: queryPath('geometrySearch'),
  result: toPlaces,
});
