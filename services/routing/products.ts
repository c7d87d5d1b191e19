import type { Product } from '../../src/kit.js';

const routingApi = { api: 'routing', prefix: '/routing/1', repeatsLists: true } as const;

export const ROUTING: Product = {
  ...routingApi,
  name: 'routing',
  batches: { product: 'batchRouting', path: '/routing/1/batch/sync/json' },
};
export const EV_ROUTING: Product = { ...routingApi, name: 'evRouting' };
export const MATRIX: Product = { api: 'routing', name: 'matrix', prefix: '/routing/matrix/2' };
