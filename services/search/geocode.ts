import { defineService, flag, local, required, text } from '../../src/kit.js';
import { area, radiusNeedsCenter } from './options/area.js';
import { geocoding } from './options/geocoding.js';
import { withMapcodes } from './options/output.js';
import { queryPath, toPlaces } from './places.js';
import { GEOCODING } from './products.js';

/** Finds the position of an address. It never returns points of interest. */
export const geocode = defineService({
  name: 'geocode',
  product: GEOCODING,
  fields: {
    /** The address, as one line. */
    query: required(local(text)),
    ...geocoding,
    ...area,
    ...withMapcodes,
    /** @deprecated TomTom has ended it for geocoding. Use `fuzzySearch`. */
    typeahead: flag,
  },
  rules: [radiusNeedsCenter],
  main: 'query',
  path: queryPath('geocode'),
  result: toPlaces,
});
