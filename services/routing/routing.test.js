import { encode } from '@googlemaps/polyline-codec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakeApi, paramsOf } from '../../testing/fake-api.js';
import { decodePolyline } from './polyline.ts';

const { tomtom } = fakeApi();
const locations = '1,2:3,4';
const leg = (...points) => ({
  summary: { n: points.length },
  points: points.map(([latitude, longitude]) => ({ latitude, longitude })),
});
const routeOf = (...legs) =>
  fakeApi(() => ({ report: 'r', routes: [{ summary: 's', novel: 1, legs }] }))
    .tomtom.routing({ locations })
    .go();

test('a route is a feature that keeps all its fields', async () => {
  expect(await routeOf(leg([1, 2], [3, 4]))).toEqual({
    type: 'FeatureCollection',
    report: 'r',
    features: [
      {
        type: 'Feature',
        geometry: {
          type: 'LineString',
          coordinates: [
            [2, 1],
            [4, 3],
          ],
        },
        properties: { summary: 's', novel: 1, segmentSummary: [{ n: 2 }] },
      },
    ],
  });
});

test('several legs are a MultiLineString, and legs without points are null', async () => {
  expect((await routeOf(leg([1, 2]), leg([3, 4]))).features[0].geometry).toEqual({
    type: 'MultiLineString',
    coordinates: [[[2, 1]], [[4, 3]]],
  });
  expect((await routeOf({ summary: {} })).features[0].geometry).toBeNull();
});

test('a route of 500,000 points overflows no stack, and feeds the next call', async () => {
  const points = Array.from({ length: 500_000 }, (_, i) => ({ latitude: i / 1e4, longitude: 1 }));
  const route = await routeOf({ points });
  const { body } = tomtom.alongRouteSearch({ query: 'a', maxDetourTime: 1, route }).toRequest();
  expect(body.route.points).toHaveLength(500_000);
});

test('polylines decode as another library encodes them', () => {
  const point = fc.tuple(fc.integer({ min: -9e6, max: 9e6 }), fc.integer({ min: -18e6, max: 18e6 }));
  fc.assert(
    fc.property(fc.array(point), (steps) => {
      const path = steps.map(([lat, lon]) => [lat / 1e5, lon / 1e5]);
      expect(decodePolyline(encode(path, 5), 5)).toEqual(path.map(([lat, lon]) => [lon, lat]));
    }),
  );
});

test('a polyline is read at the precision that the reply states, past 32 bits', async () => {
  // The deltas are 0 and 2^31.
  const { features } = await routeOf({ encodedPolyline: '?______C', encodedPolylinePrecision: 7 });
  expect(features[0].geometry.coordinates).toEqual([[214.7483648, 0]]);
});

test('lists repeat their parameter, and a stop with a radius is a circle', () => {
  const chain = tomtom.routing({
    locations: [[1, 2], { lat: 3, lon: 4, radius: 50 }, '5,6'],
    avoid: 'FERRIES,tunnels',
  });
  expect(paramsOf(chain)).toEqual({ avoid: 'ferries&tunnels', routeRepresentation: 'encodedPolyline' });
  expect(decodeURIComponent(chain.toRequest().url)).toContain('/1,2:circle(3,4,50):5,6/json');
});

test.each([
  ['routing', { locations: Array.from({ length: 153 }, () => [1, 2]) }, 'from 2 to 152'],
  [
    'routing',
    { locations, departAt: 'now', arriveAt: '2030-01-01T09:00' },
    'arriveAt cannot be combined with departAt',
  ],
  ['routing', { locations, hilliness: 'high' }, 'needs routeType=thrilling'],
  ['routing', { locations, computeBestOrder: true, maxAlternatives: 1 }, 'computeBestOrder cannot'],
  ['routing', { locations, currentFuelInLiters: 5 }, 'needs constantSpeed'],
  [
    'routing',
    { locations, constantSpeedConsumptionInkWhPerHundredkm: '50,8' },
    'needs vehicleEngineType=electric',
  ],
  ['routing', { locations, avoidVignette: 'AUT', allowVignette: 'CHE' }, 'cannot be combined'],
  ['reachableRange', { origin: '1,2' }, 'exactly one'],
  ['reachableRange', { origin: '1,2', timeBudgetInSec: 1, distanceBudgetInMeters: 1 }, 'exactly one'],
  ['longDistanceEVRouting', { locations }, 'minChargeAtDestinationInkWh is missing'],
])('%s refuses case %#', (service, options, message) => {
  expect(() => tomtom[service](options).toRequest()).toThrow(message);
});

test('a reachable range is a closed ring', async () => {
  const reachableRange = { center: 'c', boundary: leg([1, 2], [3, 4], [5, 6]).points };
  const range = await fakeApi(() => ({ reachableRange }))
    .tomtom.reachableRange({ origin: '1,2', timeBudgetInSec: 1 })
    .go();
  expect(range.geometry).toEqual({
    type: 'Polygon',
    coordinates: [
      [
        [2, 1],
        [4, 3],
        [6, 5],
        [2, 1],
      ],
    ],
  });
});
