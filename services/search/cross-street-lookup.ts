import { defineService } from '../../src/client/define-service.js';
import { formatPoint } from '../../src/values/point.js';
import { reverse, toAddresses } from './options/reverse.js';

/** Gives the crossing nearest to a point, or `undefined`. */
export const crossStreetLookup = defineService({
  api: 'search',
  fields: reverse,
  first: true,
  path: ({ position }) => ['reverseGeocode', 'crossStreet', `${formatPoint(position!)}.json`],
  result: toAddresses,
});
