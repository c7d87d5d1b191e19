import { expect, test } from 'vitest';
import { failureOf } from '../../testing/fake-api.js';
import { STADIUM, THEATRE, useSandbox } from '../../testing/sandbox.js';
import { city } from '../data/generated/city.ts';
import { unpack } from '../data/format.ts';
import { isInBox, isInRing, metresBetween } from '../geo.ts';

const tomtom = useSandbox();
const route = async (options) =>
  (await tomtom.routing({ locations: [THEATRE, STADIUM], ...options }).go()).features[0];
const summaryOf = async (options) => (await route(options)).properties.summary;
const toLatLon = ([lon, lat]) => ({ lat, lon });

test('a route follows streets in their direction, and differs from the way back', async () => {
  const keyOf = (from, to) => JSON.stringify([from, to]);
  const allowed = new Set();
  for (const { nodes, oneway } of city.ways.filter(({ modes }) => modes.includes('car'))) {
    const points = nodes.map((id) => unpack(...city.nodes[id]));
    points.slice(1).forEach((to, i) => allowed.add(keyOf(points[i], to)).add(oneway || keyOf(to, points[i])));
  }
  const [there, back] = await Promise.all([route(), route({ locations: [STADIUM, THEATRE] })]);
  for (const { geometry } of [there, back]) {
    const points = geometry.coordinates.map(toLatLon);
    expect(points.slice(1).filter((to, i) => !allowed.has(keyOf(points[i], to)))).toEqual([]);
  }
  expect(metresBetween(toLatLon(there.geometry.coordinates[0]), THEATRE)).toBeLessThan(100);
  expect(metresBetween(toLatLon(there.geometry.coordinates.at(-1)), STADIUM)).toBeLessThan(200);
  expect(back.geometry.coordinates.toReversed()).not.toEqual(there.geometry.coordinates);
});

test('modes and route types differ as they should', async () => {
  const locations = [STADIUM, THEATRE];
  const [car, shortest, bicycle, pedestrian] = await Promise.all(
    [{}, { routeType: 'shortest' }, { travelMode: 'bicycle' }, { travelMode: 'pedestrian' }].map((options) =>
      summaryOf({ locations, ...options }),
    ),
  );
  const times = [car, shortest, bicycle, pedestrian].map(({ travelTimeInSeconds }) => travelTimeInSeconds);
  expect(times).toEqual([...new Set(times)].sort((a, b) => a - b));
  expect(shortest.lengthInMeters).toBeLessThan(car.lengthInMeters);
});

test('stops make legs, and instructions point into their joined points', async () => {
  const { geometry, properties } = await route({
    locations: [THEATRE, [-34.9127, -56.1575], STADIUM],
    instructionsType: 'text',
  });
  const { instructions } = properties.guidance;
  expect([geometry.type, properties.segmentSummary.length]).toEqual(['MultiLineString', 2]);
  expect(instructions.map(({ maneuver }) => maneuver).join()).toMatch(
    /^DEPART,.*TURN_.*WAYPOINT_REACHED.*ARRIVE$/,
  );
  expect(instructions.map(({ message }) => message).join()).toContain('Bulevar España');
  for (const { point, pointIndex } of instructions)
    expect(geometry.coordinates.flat()[pointIndex]).toEqual([point.longitude, point.latitude]);
  expect(instructions.at(-1).routeOffsetInMeters).toBe(properties.summary.lengthInMeters);
});

test('a route to where it starts is a line of no length', async () => {
  const { geometry, properties } = await route({ locations: [THEATRE, THEATRE], instructionsType: 'text' });
  expect([geometry.coordinates.length, properties.summary.lengthInMeters]).toEqual([2, 0]);
});

test('an encoded polyline gives the same line', async () => {
  expect((await route({ routeRepresentation: 'encodedPolyline' })).geometry).toEqual(
    (await route()).geometry,
  );
});

test('an avoided area is kept out of, or leaves no route', async () => {
  const box = { west: -56.185, south: -34.907, east: -56.175, north: -34.9 };
  const enters = ({ geometry }) => geometry.coordinates.some((point) => isInBox(toLatLon(point), box));
  expect([enters(await route()), enters(await route({ avoidAreas: [box] }))]).toEqual([true, false]);
  expect((await failureOf(route({ avoidAreas: [{ ...box, south: -35, north: -34 }] }))).code).toBe(
    'NO_ROUTE_FOUND',
  );
});

test('a time is local to the city', async () => {
  expect((await summaryOf({ arriveAt: '2099-01-01 09:00' })).arrivalTime).toBe('2099-01-01T09:00:00-03:00');
});

test("a point far from any road gets the API's error", async () => {
  expect(await failureOf(route({ locations: [THEATRE, [-35.2, -56.1]] }))).toMatchObject({
    status: 400,
    code: 'MAP_MATCHING_FAILURE',
  });
});

test('a 60 by 60 matrix has the right route in each cell', async () => {
  const origins = await tomtom.fuzzySearch({ query: 'farmacia', limit: 60 }).go();
  const destinations = [
    ...(await tomtom.fuzzySearch({ query: 'bank', center: STADIUM, limit: 59 }).go()),
    [52, 4],
  ];
  const matrix = await tomtom.matrixRouting({ origins, destinations }).go();
  expect(matrix.map((row) => row.filter(({ routeSummary }) => routeSummary).length)).toEqual(
    origins.map(() => 59),
  );
  expect(matrix[59][59].error.code).toBe('MAP_MATCHING_FAILURE');
  const cells = origins.map((_, row) => [row, (row * 23 + 7) % 59]);
  const routes = await tomtom
    .routing(cells.map(([row, column]) => ({ locations: [origins[row], destinations[column]] })))
    .go();
  expect(routes.map(({ features }) => features[0].properties.summary)).toMatchObject(
    cells.map(([row, column]) => matrix[row][column].routeSummary),
  );
});

test('a range holds what can be reached in its budget, and not what takes much longer', async () => {
  const { travelTimeInSeconds } = await summaryOf({ locations: [STADIUM, [-34.9127, -56.1575]] });
  const holds = async (timeBudgetInSec) => {
    const { geometry } = await tomtom.reachableRange({ origin: STADIUM, timeBudgetInSec }).go();
    return isInRing({ lat: -34.9127, lon: -56.1575 }, geometry.coordinates[0].map(toLatLon));
  };
  expect([await holds(travelTimeInSeconds + 60), await holds(travelTimeInSeconds - 60)]).toEqual([
    true,
    false,
  ]);
});

const lengthOf = ({ properties }) => properties.summary.lengthInMeters;
const timeOf = ({ properties }) => properties.summary.travelTimeInSeconds;
const trip = (options) => tomtom.routing({ locations: [THEATRE, STADIUM], ...options }).go();

test('an encoded polyline gives the same GeoJSON as plain points, to the last digit and key', async () => {
  const options = {
    locations: [THEATRE, '-34.91,-56.16', STADIUM],
    departAt: '2099-01-01T09:00',
    instructionsType: 'text',
  };
  expect(JSON.stringify(await trip(options))).toBe(
    JSON.stringify(await trip({ ...options, routeRepresentation: 'polyline' })),
  );
});

test.each([
  { traffic: true },
  { travelMode: 'truck', vehicleWeight: 12_000, vehicleHeight: 4 },
  { travelMode: 'van' },
  { travelMode: 'taxi' },
])('%j goes as a car does, with no delay', async (options) => {
  const [[car], [other]] = (await Promise.all([trip(), trip(options)])).map(({ features }) => features);
  expect([other.geometry, other.properties.summary.trafficDelayInSeconds]).toEqual([car.geometry, 0]);
  expect(other.properties.sections[0].travelMode).toBe(options.travelMode ?? 'car');
});

test('a live matrix has the times of a route', async () => {
  const [[{ routeSummary }]] = await tomtom
    .matrixRouting({ origins: THEATRE, destinations: STADIUM, traffic: true })
    .go();
  expect(routeSummary).toMatchObject({
    travelTimeInSeconds: timeOf((await trip()).features[0]),
    trafficDelayInSeconds: 0,
  });
});

test('alternatives differ, and come after the best route', async () => {
  const { features } = await trip({ maxAlternatives: 2 });
  expect(new Set(features.map(lengthOf)).size).toBe(3);
  expect(features.map(timeOf)).toEqual(features.map(timeOf).sort((a, b) => a - b));
  expect(features[0].geometry).toEqual((await trip()).features[0].geometry);
});

test.each([[[2, 0, 1]], [[4, 7, 0, 8, 2, 6, 1, 5, 3]]])(
  'the best order sorts the stops %j along a street',
  async (shuffled) => {
    const at = (step) => [-34.9055, -56.195 + step * 0.004];
    const options = {
      locations: [at(-1), ...shuffled.map(at), at(9)],
      computeBestOrder: true,
      travelMode: 'pedestrian',
    };
    const best = await trip(options);
    const visited = best.optimizedWaypoints.map(({ optimizedIndex }) => optimizedIndex);
    expect(visited.map((index) => shuffled[index])).toEqual([...shuffled.keys()]);
    const { segmentSummary } = best.features[0].properties;
    expect(segmentSummary.map((leg) => leg.originalWaypointIndexAtEndOfLeg)).toEqual([...visited, undefined]);
    expect(lengthOf(best.features[0])).toBeLessThan(
      lengthOf((await trip({ ...options, computeBestOrder: false })).features[0]),
    );
    expect(await trip({ ...options, routeRepresentation: 'none' })).toMatchObject({
      optimizedWaypoints: best.optimizedWaypoints,
      features: [],
    });
  },
);

test.each([
  ['travelMode', 'pedestrian'],
  ['travelMode', 'bicycle'],
  ['avoid', 'alreadyUsedRoads'],
])('a range with %s=%s is refused, as the API does', (name, value) =>
  expect(
    tomtom.reachableRange({ origin: THEATRE, timeBudgetInSec: 300 }).param(name, value).go(),
  ).rejects.toMatchObject({ status: 400 }),
);
