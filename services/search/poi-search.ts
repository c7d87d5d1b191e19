import { defineService } from '../../src/client/define-service.js';
import { placeSearch } from './options/place-search.js';
import { queryPath, toPois } from './places.js';

/** Finds points of interest by name or kind. */
export const poiSearch = defineService({
  api: 'search',
  fields: placeSearch,
  path: queryPath('poiSearch'),
  result: toPois,
});
