import { defineService } from '../../src/kit.js';
import { placeSearch, placeSearchRules } from './options/place-search.js';
import { queryPath, toPois } from './places.js';
import { SEARCH } from './products.js';

/** Finds points of interest by name or kind. */
export const poiSearch = defineService({
  name: 'poiSearch',
  product: SEARCH,
  fields: placeSearch,
  rules: placeSearchRules,
  main: 'query',
  path: queryPath('poiSearch'),
  result: toPois,
});
