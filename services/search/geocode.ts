import { defineService } from '../../src/client/define-service.js';
import { flag, text } from '../../src/client/kinds.js';
import { local } from '../../src/client/option.js';
import { required } from '../../src/client/rules.js';
import { area } from './options/area.js';
import { geocoding } from './options/geocoding.js';
import { withMapcodes } from './options/output.js';
import { queryPath, toPlaces } from './places.js';

/** Finds the position of an address. It never gives points of interest. */
export const geocode = defineService({
  api: 'search',
  fields: {
    /** The address, as one line. */
    query: required(local(text)),
    ...geocoding,
    ...area,
    ...withMapcodes,
    /** @deprecated TomTom has ended it for geocoding. Use `fuzzySearch`. */
    typeahead: flag,
  },
  path: queryPath('geocode'),
  result: toPlaces,
});
