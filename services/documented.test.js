// What TomTom's documentation says that the APIs take.
import { expect, test } from 'vitest';
import { fakeApi, paramsOf } from '../testing/fake-api.js';
import { ELECTRIC_CAR } from '../testing/option-samples.js';

const { tomtom } = fakeApi();
const locations = '1,2:3,4';
const range = { origin: '1,2', timeBudgetInSec: 60 };
const efficient = { ...ELECTRIC_CAR, locations, vehicleWeight: 1900, decelerationEfficiency: 1.2 };

test.each([
  ['reachableRange', { ...range, travelMode: 'pedestrian' }, 'travelMode cannot be pedestrian'],
  ['reachableRange', { ...range, avoid: 'alreadyUsedRoads' }, 'avoid cannot hold'],
  [
    'longDistanceEVRouting',
    { ...ELECTRIC_CAR, locations, travelMode: 'bicycle' },
    'travelMode cannot be bicycle',
  ],
  ['longDistanceEVRouting', { ...ELECTRIC_CAR, locations, routeRepresentation: 'none' }, 'cannot be none'],
  ['longDistanceEVRouting', { ...efficient, accelerationEfficiency: 0.9 }, 'cannot be above 1'],
  ['routing', { locations, avoidVignette: 'NL' }, 'three-letter codes'],
])('%s opens with case %#, and refuses to send it', (service, options, message) => {
  const chain = tomtom[service](options);
  expect(() => chain.toRequest()).toThrow(message);
});

test('one efficiency may pass 1, and a vignette country may have two letters', () => {
  const chain = tomtom.longDistanceEVRouting({
    ...efficient,
    accelerationEfficiency: 0.66,
    allowVignette: 'at,CHE',
  });
  expect([paramsOf(chain).decelerationEfficiency, chain.toRequest().body.allowVignette]).toEqual([
    '1.2',
    ['AUT', 'CHE'],
  ]);
});

test.each([[['Smith, Jones', 'Shell']], [['"Smith, Jones"', 'Shell']], ['"Smith, Jones", Shell']])(
  'a brand with a comma, in %j, goes in quotes',
  (brandSet) => expect(paramsOf(tomtom.poiSearch({ brandSet })).brandSet).toBe('"Smith, Jones",Shell'),
);

test('a detour may be 0', () => {
  expect(paramsOf(tomtom.alongRouteSearch({ query: 'a', route: locations, maxDetourTime: 0 }))).toEqual({
    maxDetourTime: '0',
  });
});

test('a reply with the best order alone has no features', async () => {
  const chain = fakeApi(() => ({ optimizedWaypoints: [] })).tomtom.routing({
    locations,
    computeBestOrder: true,
  });
  expect(await chain.routeRepresentation('none').go()).toEqual({
    type: 'FeatureCollection',
    features: [],
    optimizedWaypoints: [],
  });
});

test('incident ids go 100 to a request', async () => {
  const { tomtom: client, requests } = fakeApi(({ body }) => ({
    incidents: body.ids.map((id) => ({ properties: { id } })),
  }));
  const ids = Array.from({ length: 201 }, (_, i) => `id${i}`);
  const { features } = await client.trafficIncidents({ ids }).go();
  expect([
    features.map(({ properties }) => properties.id),
    requests.map(({ body }) => body.ids.length),
  ]).toEqual([ids, [100, 100, 1]]);
});

test('only a single route asks for an encoded polyline unbidden', () => {
  const chains = [
    tomtom.routing({ locations }),
    tomtom.routing({ locations, routeRepresentation: 'polyline' }),
    tomtom.routing([{ locations }]),
    tomtom.longDistanceEVRouting({ ...ELECTRIC_CAR, locations }),
  ];
  expect(chains.map((chain) => JSON.stringify(chain.toRequest()).includes('encodedPolyline'))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
