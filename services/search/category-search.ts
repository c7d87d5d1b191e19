import { defineService } from '../../src/kit.js';
import { placeSearch, placeSearchRules } from './options/place-search.js';
import { queryPath, toPois } from './places.js';
import { SEARCH } from './products.js';

/** Finds points of interest by the name of their category. */
export const categorySearch = defineService({
  name: 'categorySearch',
  product: SEARCH,
  fields: placeSearch,
  rules: placeSearchRules,
  main: 'query',
  path: queryPath('categorySearch'),
  result: toPois,
});
