import { type Batched, withBatches } from '../src/kit.js';
import * as single from './single.js';

export { discoverPlaces } from './places/discover-places.js';
export { placeDetails } from './places/place-details.js';
export { suggestPlaces } from './places/suggest-places.js';
export { matrixRouting } from './routing/matrix-routing.js';
export { trafficFlowSegmentData } from './traffic/traffic-flow-segment-data.js';
export { trafficIncidents } from './traffic/traffic-incidents.js';

// The types are spelled out so that the declarations keep each option's doc comment.
export const additionalData: Batched<typeof single.additionalData> = /* @__PURE__ */ withBatches(
  single.additionalData,
);
export const alongRouteSearch: Batched<typeof single.alongRouteSearch> = /* @__PURE__ */ withBatches(
  single.alongRouteSearch,
);
export const autocomplete: Batched<typeof single.autocomplete> = /* @__PURE__ */ withBatches(
  single.autocomplete,
);
export const categorySearch: Batched<typeof single.categorySearch> = /* @__PURE__ */ withBatches(
  single.categorySearch,
);
export const crossStreetLookup: Batched<typeof single.crossStreetLookup> = /* @__PURE__ */ withBatches(
  single.crossStreetLookup,
);
export const evChargingAvailability: Batched<typeof single.evChargingAvailability> =
  /* @__PURE__ */ withBatches(single.evChargingAvailability);
export const fuzzySearch: Batched<typeof single.fuzzySearch> = /* @__PURE__ */ withBatches(
  single.fuzzySearch,
);
export const geocode: Batched<typeof single.geocode> = /* @__PURE__ */ withBatches(single.geocode);
export const geometrySearch: Batched<typeof single.geometrySearch> = /* @__PURE__ */ withBatches(
  single.geometrySearch,
);
export const nearbySearch: Batched<typeof single.nearbySearch> = /* @__PURE__ */ withBatches(
  single.nearbySearch,
);
export const placeById: Batched<typeof single.placeById> = /* @__PURE__ */ withBatches(single.placeById);
export const poiCategories: Batched<typeof single.poiCategories> = /* @__PURE__ */ withBatches(
  single.poiCategories,
);
export const poiSearch: Batched<typeof single.poiSearch> = /* @__PURE__ */ withBatches(single.poiSearch);
export const reverseGeocode: Batched<typeof single.reverseGeocode> = /* @__PURE__ */ withBatches(
  single.reverseGeocode,
);
export const structuredGeocode: Batched<typeof single.structuredGeocode> = /* @__PURE__ */ withBatches(
  single.structuredGeocode,
);
export const longDistanceEVRouting: Batched<typeof single.longDistanceEVRouting> =
  /* @__PURE__ */ withBatches(single.longDistanceEVRouting);
export const reachableRange: Batched<typeof single.reachableRange> = /* @__PURE__ */ withBatches(
  single.reachableRange,
);
export const routing: Batched<typeof single.routing> = /* @__PURE__ */ withBatches(single.routing);
