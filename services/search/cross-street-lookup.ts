import { defineService, formatPoint } from '../../src/kit.js';
import { reverse, toAddresses } from './options/reverse.js';
import { REVERSE_GEOCODING } from './products.js';

/** Returns the crossing nearest to a point, or `undefined`. */
export const crossStreetLookup = defineService({
  name: 'crossStreetLookup',
  product: REVERSE_GEOCODING,
  fields: reverse,
  main: 'position',
  first: true,
  path: ({ position }) => ['reverseGeocode', 'crossStreet', `${formatPoint(position!)}.json`],
  result: toAddresses,
});
