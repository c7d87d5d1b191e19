import type { Product } from '../../src/kit.js';

export const TRAFFIC: Product = { api: 'traffic', name: 'traffic', prefix: '/traffic/services' };
