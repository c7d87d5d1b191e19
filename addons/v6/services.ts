import {
  additionalData,
  type AdditionalDataReply,
  type AlongRoutePlace,
  alongRouteSearch,
  autocomplete,
  type AutocompleteReply,
  categorySearch,
  type ChargingAvailabilityReply,
  crossStreetLookup,
  evChargingAvailability,
  type FlowReply,
  fuzzySearch,
  geocode,
  geometrySearch,
  longDistanceEVRouting,
  type Matrix,
  type MatrixCell,
  matrixRouting,
  nearbySearch,
  placeById,
  poiCategories,
  type PoiCategory,
  poiSearch,
  reachableRange,
  reverseGeocode,
  routing,
  structuredGeocode,
  trafficFlowSegmentData,
  trafficIncidents,
} from '../../entry/index.js';
import { sendOne, service, toCall } from './call.js';
import * as results from './results.js';
import type { Call, CallOptions, MatrixResponse, OptionsOf, SearchService } from './types.js';

const search = <F extends Parameters<typeof service>[0]>(factory: F) =>
  service(factory, results.places) as unknown as SearchService<OptionsOf<F>>;

const matrix = (
  options: OptionsOf<typeof matrixRouting>,
  more?: CallOptions,
): Call<MatrixResponse, MatrixCell[][]> =>
  toCall(
    async () => results.matrix((await sendOne(matrixRouting, options, more)) as Matrix),
    (response) => response.matrix.map((row) => row.map((cell) => cell.response)),
  );

/** The services of TomTom's Web SDK v5 and v6, with its names, longitude-first points and result shapes. */
export const services = {
  fuzzySearch: search(fuzzySearch),
  poiSearch: search(poiSearch),
  categorySearch: search(categorySearch),
  nearbySearch: search(nearbySearch),
  geometrySearch: search(geometrySearch),
  geocode: search(geocode),
  structuredGeocode: search(structuredGeocode),
  alongRouteSearch: service(alongRouteSearch, results.searchReply<AlongRoutePlace>),
  placeById: service(placeById, results.placeReply),
  reverseGeocode: service(reverseGeocode, results.addresses),
  crossStreetLookup: service(crossStreetLookup, results.addresses),
  autocomplete: service(autocomplete, (reply: AutocompleteReply) => results.withLngLat(reply)),
  additionalData: service(additionalData, (reply: AdditionalDataReply) => reply),
  evChargingStationsAvailability: service(
    evChargingAvailability,
    (reply: ChargingAvailabilityReply) => reply,
  ),
  poiCategories: service(poiCategories, (list: PoiCategory[]) => ({ poiCategories: list })),
  calculateRoute: service(routing, results.routes),
  longDistanceEVRouting: service(longDistanceEVRouting, results.routes),
  calculateReachableRange: service(reachableRange, results.range),
  matrixRouting: matrix,
  trafficFlowSegmentData: service(trafficFlowSegmentData, (reply: FlowReply) => results.withLngLat(reply)),
  incidentDetailsV5: service(trafficIncidents, results.incidents),
};
