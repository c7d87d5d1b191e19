import type { Product } from '../../src/kit.js';

/** Each service has a quota of its own. */
/* @__NO_SIDE_EFFECTS__ */
export function placesProduct(name: string): Product {
  return { api: 'search', name, prefix: '/maps/orbis/places', keyHeader: 'TomTom-Api-Key' };
}
