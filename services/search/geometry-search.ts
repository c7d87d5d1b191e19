import { defineService } from '../../src/client/define-service.js';
import { required } from '../../src/client/rules.js';
import { center } from './options/area.js';
import { biased } from './options/geobias.js';
import { shapes } from './options/geometry-list.js';
import { withPostalCodes } from './options/output.js';
import { firstPage } from './options/paging.js';
import { indexes } from './options/place-search.js';
import { poiFilters, poiOutput, poiQuery } from './options/poi.js';
import { queryPath, toPlaces } from './places.js';

/** Finds places inside circles and polygons. */
export const geometrySearch = defineService({
  api: 'search',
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
  },
  path: queryPath('geometrySearch'),
  result: toPlaces,
});
