import { defineService, integer } from '../../src/kit.js';
import { indexes, placeSearch, placeSearchRules } from './options/place-search.js';
import { queryPath, toPlaces } from './places.js';
import { SEARCH } from './products.js';

/** Finds places, addresses and geographies by free text, typos and all. */
export const fuzzySearch = defineService({
  name: 'fuzzySearch',
  product: SEARCH,
  fields: {
    ...placeSearch,
    /** The least tolerance of typos to try, from 1 to 4. The API's default is 1. */
    minFuzzyLevel: integer(1, 4),
    /** The most tolerance of typos to try, from 1 to 4. The API's default is 2. */
    maxFuzzyLevel: integer(1, 4),
    ...indexes,
  },
  rules: placeSearchRules,
  main: 'query',
  path: queryPath('search'),
  result: toPlaces,
});
