// What the pages of e2e/pages must report, in every engine.

export const V4_REPORT = {
  returned: 'undefined',
  place: 'Estadio Centenario',
  route: 'LineString',
  failure: 'ApiError MAP_MATCHING_FAILURE',
  worker: 'Bulevar España',
};

export const LEGACY_REPORT = {
  callback: 'Estadio Centenario',
  route: ['LineString', true],
  post: true,
  batch: ['Point Address', 'ValidationError', 'Point Address'],
  outage: [['exact', 'exact'], 2],
  postal: ['17b Teasel Road', 'Rose Cottage, flat 2', 'ZZ4 1AB'],
  stops: [3, 1],
  matrix: [11, 11, 'number'],
  pages: [12, 12],
  typeahead: 'Teatro Solís',
  inputs:
    'lat=-34.9&lon=-56.175&geobias=point:1,2&language=es-419 departAt=2099-01-01T09:00:00&routeRepresentation=encodedPolyline',
  unknown: 'Unknown option qeury. Did you mean query?',
  retry: 0,
  paced: 0,
  api: ['ApiError', true, true, 'MAP_MATCHING_FAILURE'],
  timeout: 'TimeoutError',
  abort: 'AbortError',
};
