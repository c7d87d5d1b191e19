import { defineService } from '../../src/client/define-service.js';
import { placeSearch } from './options/place-search.js';
import { queryPath, toPois } from './places.js';

/** Finds points of interest by the name of their category. */
export const categorySearch = defineService({
  api: 'search',
  fields: placeSearch,
  path: queryPath('categorySearch'),
  result: toPois,
});
