import type { Product } from '../../src/kit.js';

const searchApi = {
  api: 'search',
  prefix: '/search/2',
  batches: { product: 'batchSearch', path: '/search/2/batch/sync.json' },
} as const;

export const SEARCH: Product = { ...searchApi, name: 'search' };
export const GEOCODING: Product = { ...searchApi, name: 'geocoding' };
export const REVERSE_GEOCODING: Product = { ...searchApi, name: 'reverseGeocoding' };
