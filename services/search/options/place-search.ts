import { choices } from '../../../src/kit.js';
import { area, radiusNeedsCenter } from './area.js';
import { biased } from './geobias.js';
import { INDEXES, ofEntityType, withPostalCodes } from './output.js';
import { paging } from './paging.js';
import { asYouType, poiFilters, poiOutput, poiQuery, queryOrFilter } from './poi.js';

/** What fuzzy, POI and category search have in common. */
export const placeSearch = {
  ...poiQuery,
  ...asYouType,
  ...paging,
  ...area,
  ...biased,
  ...poiFilters,
  ...poiOutput,
  ...withPostalCodes,
};

export const placeSearchRules = [queryOrFilter, radiusNeedsCenter];

export const indexes = {
  /** The indexes to search: places, point addresses, address ranges, streets, crossings, geographies, postal points. */
  idxSet: choices(INDEXES),
  ...ofEntityType,
};
