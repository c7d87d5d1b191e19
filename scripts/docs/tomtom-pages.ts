import type * as services from '../../services/index.js';

const SEARCH = 'search-api/documentation';
const PLACES = 'places-search-api/documentation/product-information/introduction';
const TRAFFIC = 'traffic-api/documentation/tomtom-maps';

const PATHS: Record<keyof typeof services, string> = {
  additionalData: `${SEARCH}/additional-data-service/additional-data`,
  alongRouteSearch: `${SEARCH}/search-service/along-route-search`,
  autocomplete: `${SEARCH}/autocomplete-service/autocomplete`,
  categorySearch: `${SEARCH}/search-service/category-search`,
  crossStreetLookup: 'reverse-geocoding-api/documentation/cross-street-lookup',
  discoverPlaces: PLACES,
  evChargingAvailability: 'ev-search-api/documentation/product-information/introduction',
  fuzzySearch: `${SEARCH}/search-service/fuzzy-search`,
  geocode: 'geocoding-api/documentation/geocode',
  geometrySearch: `${SEARCH}/search-service/geometry-search`,
  longDistanceEVRouting: 'routing-api/routing-api-documentation/long-distance-ev-routing',
  matrixRouting: 'matrix-routing-v2-api/documentation/synchronous-matrix',
  nearbySearch: `${SEARCH}/search-service/nearby-search`,
  placeById: `${SEARCH}/place-by-id-service/place-by-id`,
  placeDetails: PLACES,
  poiCategories: `${SEARCH}/poi-categories-service/poi-categories`,
  poiSearch: `${SEARCH}/search-service/points-of-interest-search`,
  reachableRange: 'routing-api/documentation/routing/calculate-reachable-range',
  reverseGeocode: 'reverse-geocoding-api/documentation/reverse-geocode',
  routing: 'routing-api/documentation/routing/calculate-route',
  structuredGeocode: 'geocoding-api/documentation/structured-geocode',
  suggestPlaces: PLACES,
  trafficFlowSegmentData: `${TRAFFIC}/traffic-flow/flow-segment-data`,
  trafficIncidents: `${TRAFFIC}/traffic-incidents/incident-details`,
};

export const tomtomPageOf = (service: string): string =>
  `https://developer.tomtom.com/${PATHS[service as keyof typeof services]}`;
