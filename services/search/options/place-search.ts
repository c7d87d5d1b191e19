import { choices } from '../../../src/client/kinds.js';
import { area } from './area.js';
import { biased } from './geobias.js';
import { INDEXES, ofEntityType, withPostalCodes } from './output.js';
import { paging } from './paging.js';
import { asYouType, poiFilters, poiOutput, poiQuery } from './poi.js';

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

export const indexes = {
  /** The indexes to search: places, point addresses, address ranges, streets, crossings, geographies, postal points. */
  idxSet: choices(INDEXES),
  ...ofEntityType,
};
