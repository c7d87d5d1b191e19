// The calls whose entries journal-1.json holds, as the sandbox answered them, and what each must still give.
const THEATRE = '-34.9078,-56.2011';
const STADIUM = '-34.8945,-56.1528';
const AT_SEA = '-35.5,-56.17';

export const SAMPLE_CALLS = [
  {
    name: 'a list with its summary',
    call: (tomtom) => tomtom.geocode(['Colonia 1329']).limit(1).countrySet('UY'),
    check: ([places], expect) =>
      expect([places[0].address.streetNumber, places.summary.numResults]).toEqual(['1329', 1]),
  },
  {
    name: 'a best result, and nothing found',
    call: (tomtom) => tomtom.geocode(['Colonia 1329', 'Nowhere 1']).bestResult(true),
    check: (rows, expect) => expect(rows.map((row) => row?.type)).toEqual(['Point Address', undefined]),
  },
  {
    name: 'a route, and an error',
    call: (tomtom) =>
      tomtom
        .routing([{ locations: [THEATRE, STADIUM] }, { locations: [THEATRE, AT_SEA] }])
        .routeRepresentation('summaryOnly'),
    check: ([route, { error }], expect) =>
      expect([route.type, error.name, error.code]).toEqual([
        'FeatureCollection',
        'ApiError',
        'MAP_MATCHING_FAILURE',
      ]),
  },
  {
    name: 'a matrix',
    call: (tomtom) =>
      tomtom.matrixRouting().origins([THEATRE]).destinations([STADIUM, AT_SEA]).travelMode('car'),
    check: ([[near, far]], expect) =>
      expect([near.routeSummary.lengthInMeters > 4000, far.error.code]).toEqual([
        true,
        'MAP_MATCHING_FAILURE',
      ]),
  },
];
