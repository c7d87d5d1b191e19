import type { Product } from '../../src/kit.js';
import { withPassedDepartureAsNow } from './departure.js';

const routingApi = {
  api: 'routing',
  revise: withPassedDepartureAsNow,
  prefix: '/routing/1',
  repeatsLists: true,
} as const;

export const ROUTING: Product = {
  ...routingApi,
  name: 'routing',
  batches: { product: 'batchRouting', path: '/routing/1/batch/sync/json' },
};
export const EV_ROUTING: Product = { ...routingApi, name: 'evRouting' };
export const MATRIX: Product = {
  api: 'routing',
  revise: withPassedDepartureAsNow,
  name: 'matrix',
  prefix: '/routing/matrix/2',
};
