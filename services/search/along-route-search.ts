import {
  choice,
  defineService,
  flag,
  holding,
  inBody,
  integer,
  type LatLon,
  type LineInput,
  option,
  readLine,
  required,
} from '../../src/kit.js';
import { asYouType, poiFilters, poiOutput, poiQuery, queryOrFilter } from './options/poi.js';
import { v4Habits } from './options/v4.js';
import { queryPath } from './places.js';
import { SEARCH } from './products.js';
import type { PoiPlace, SearchReply } from './types.js';

export interface AlongRoutePlace extends PoiPlace {
  /** Seconds that a stop here adds. */
  detourTime: number;
  /** Metres that a stop here adds. */
  detourDistance: number;
  /** Metres from the start of the route to the detour. */
  detourOffset?: number;
  query?: string;
  externalId?: string;
  aliasIds?: string[];
}

/** Finds points of interest within a short detour of a route. */
export const alongRouteSearch = defineService({
  name: 'alongRouteSearch',
  product: SEARCH,
  fields: {
    ...poiQuery,
    /** The route to search along: a result of `routing`, a GeoJSON line, or points. */
    route: required(inBody(option<LineInput, LatLon[]>(readLine), (points) => ({ points }))),
    /** The longest detour, in seconds, up to 3,600. */
    maxDetourTime: required(integer(0, 3600)),
    /** How many results to return, from 1 to 20. The API's default is 10. */
    limit: integer(1, 20),
    /** The order of the results. The API's default is `detourTime`. */
    sortBy: choice(['detourTime', 'detourDistance', 'detourOffset']),
    /** Adds how far along the route each detour starts. */
    detourOffset: flag,
    /** Spreads the results along the route. */
    spreadingMode: choice(['auto']),
    ...asYouType,
    ...poiFilters,
    ...poiOutput,
    ...v4Habits,
  },
  rules: [queryOrFilter],
  main: 'query',
  path: queryPath('searchAlongRoute'),
  result: holding<SearchReply<AlongRoutePlace>>('results'),
});
