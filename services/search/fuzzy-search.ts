import { defineService } from '../../src/client/define-service.js';
import { integer } from '../../src/client/kinds.js';
import { indexes, placeSearch } from './options/place-search.js';
import { queryPath, toPlaces } from './places.js';

/** Finds places, addresses and geographies by free text, typos and all. */
export const fuzzySearch = defineService({
  api: 'search',
  fields: {
    ...placeSearch,
    /** The least tolerance of typos to try, from 1 to 4. The API's default is 1. */
    minFuzzyLevel: integer(1, 4),
    /** The most tolerance of typos to try, from 1 to 4. The API's default is 2. */
    maxFuzzyLevel: integer(1, 4),
    ...indexes,
  },
  path: queryPath('search'),
  result: toPlaces,
});
