import fc from 'fast-check';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { describe, expect, test } from 'vitest';
import {
  createClient,
  formatDuration,
  routeProgress,
  routeSections,
  routeSteps,
  routeStops,
  stopOrder,
} from 'waychain';
import { sandboxFetch } from 'waychain/sandbox';

const tomtom = createClient({ fetch: sandboxFetch });
const withoutRepeats = (points) => points.map(String).filter((point, at, all) => point !== all[at - 1]);
const sum = (steps, name) => steps.reduce((total, { properties }) => total + properties[name], 0);

const inTown = fc.record({
  lat: fc.integer({ min: -34_908, max: -34_895 }).map((lat) => lat / 1000),
  lon: fc.integer({ min: -56_195, max: -56_150 }).map((lon) => lon / 1000),
});

test('on routes of several legs, the steps join up to the route and add up to its length and time', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.noBias(inTown), { minLength: 3, maxLength: 5 }), async (locations) => {
      const route = await tomtom.routing({ locations, instructionsType: 'text', language: 'de' }).go();
      const { geometry, properties } = route.features[0];
      const steps = routeSteps(route).features;
      expect(withoutRepeats(steps.flatMap((step) => step.geometry.coordinates))).toEqual(
        withoutRepeats(geometry.coordinates.flat()),
      );
      expect([sum(steps, 'lengthInMeters'), sum(steps, 'durationInSeconds')]).toEqual([
        properties.summary.lengthInMeters,
        properties.summary.travelTimeInSeconds,
      ]);
      expect(routeSections(route, 'travelMode').features[0].geometry.coordinates).toEqual(
        geometry.coordinates.flat(),
      );

      // Driving it, point by point, never goes backwards, and ends at the end.
      let before;
      for (const [lon, lat] of geometry.coordinates.flat()) {
        const progress = routeProgress(route, { lat, lon }, before);
        expect(progress.travelledInMeters).toBeGreaterThanOrEqual((before?.travelledInMeters ?? 0) - 0.01);
        before = progress;
      }
      expect([before.remainingInMeters, before.remainingInSeconds]).toEqual([
        expect.closeTo(0),
        expect.closeTo(0),
      ]);
    }),
    { numRuns: 15 },
  ));

/** North along a meridian for 1,112 m, slowly at first, and halfway back. */
const THERE_AND_BACK = {
  type: 'Feature',
  geometry: {
    type: 'MultiLineString',
    coordinates: [
      [0, 5, 10],
      [10, 5],
    ].map((leg) => leg.map((step) => [7, step / 1000])),
  },
  properties: {
    summary: { lengthInMeters: 1668, travelTimeInSeconds: 500 },
    segmentSummary: [
      { lengthInMeters: 1112, travelTimeInSeconds: 400 },
      { lengthInMeters: 556, travelTimeInSeconds: 100 },
    ],
    sections: [{ sectionType: 'LOW_EMISSION_ZONE', startPointIndex: 3, endPointIndex: 4 }],
    guidance: {
      instructions: [
        { message: 'Leave', pointIndex: 0, routeOffsetInMeters: 0, travelTimeInSeconds: 0 },
        { message: 'Speed up', pointIndex: 1, routeOffsetInMeters: 556, travelTimeInSeconds: 300 },
        { message: 'Arrive', pointIndex: 4, routeOffsetInMeters: 1668, travelTimeInSeconds: 500 },
      ],
    },
  },
};

describe('progress', () => {
  const at = (step, before) =>
    routeProgress(THERE_AND_BACK, [step / 1000, 7.0001], before && { travelledInMeters: before });

  test('takes its time from the instructions around it', () => {
    expect(at(2.5)).toMatchObject({
      position: { lat: expect.closeTo(0.0025, 7), lon: expect.closeTo(7, 7) },
      offRouteInMeters: expect.closeTo(11.1, 1),
      travelledInMeters: expect.closeTo(278),
      remainingInSeconds: expect.closeTo(350),
      nextInstruction: { message: 'Speed up' },
    });
  });

  test.each([
    ['with nothing before, is on the first pass', undefined, 834],
    ['stays on the first pass when the fix jumps back a little', 850, 834],
    ['is on the second pass after the turn', 1100, 1390],
  ])('%s', (_, before, travelled) => expect(at(7.5, before).travelledInMeters).toBeCloseTo(travelled));
});

const DEGREE = 111_195;
const toFix = ([east, north]) => ({ lat: north / DEGREE, lon: east / DEGREE });
const lengthOf = (line) =>
  line.reduce((all, [x, y], at) => all + (at && Math.hypot(x - line[at - 1][0], y - line[at - 1][1])), 0);

/** A route near 0,0 through points in metres east and north. */
const routeThrough = (line, guidance) => ({
  geometry: { type: 'LineString', coordinates: line.map(toFix).map(({ lat, lon }) => [lon, lat]) },
  properties: {
    summary: { lengthInMeters: lengthOf(line), travelTimeInSeconds: 1 },
    segmentSummary: [],
    guidance,
  },
});

function pointAt([from, to, ...rest], metres) {
  const length = lengthOf([from, to]);
  if (metres > length && rest.length) return pointAt([to, ...rest], metres - length);
  return from.map((value, axis) => value + ((to[axis] - value) * metres) / length);
}

const BLOCK = [
  [0, 500],
  [500, 500],
  [500, 0],
  [0, 0],
];
const SHAPES = {
  'out and back': [
    [0, 0],
    [0, 1000],
    [0, 0],
  ],
  'out and back on two carriageways': [
    [0, 0],
    [0, 1000],
    [8, 1000],
    [8, 0],
  ],
  'a loop': [[0, 0], ...BLOCK],
  'a loop driven twice': [[0, 0], ...BLOCK, ...BLOCK],
  'a dead end on a loop': [[0, 0], [0, 500], [0, 1000], ...BLOCK],
};

test.each(Object.keys(SHAPES))(
  'on %s, with 5 m of noise and long stops, progress ends where the driver is',
  (name) => {
    const [line, share] = [SHAPES[name], fc.noBias(fc.nat(1000)).map((thousandths) => thousandths / 1000)];
    const [route, length] = [routeThrough(line), lengthOf(line)];
    const drive = fc.record({
      end: share,
      step: fc.constantFrom(3, 15, 60),
      stops: fc.array(share, { maxLength: 3 }),
      turnsShortBy: fc.constantFrom(0, 10, 30),
      seed: fc.nat(),
    });
    fc.assert(
      fc.property(drive, ({ end, step, stops, turnsShortBy, seed }) => {
        const random = mersenne(seed);
        const noise = () =>
          5 *
          Math.sqrt(-2 * Math.log(1 - uniformFloat64(random))) *
          Math.cos(2 * Math.PI * uniformFloat64(random));
        const last = end * length;
        const moving = Array.from({ length: Math.floor(last / step) }, (_, at) => at * step);
        const waiting = [0, ...stops, 1].flatMap((stop) => Array(100).fill(stop * last));
        const isSkipped = (metres) =>
          /back|dead/.test(name) && Math.abs(metres - 1000) < turnsShortBy && metres !== last;
        let progress;
        for (const metres of [...moving, ...waiting].sort((a, b) => a - b).filter((one) => !isSkipped(one))) {
          const fix = toFix(pointAt(line, metres).map((value) => value + noise()));
          progress = JSON.parse(JSON.stringify(routeProgress(route, fix, progress)));
        }
        // Close to a turn, the way out and the way back cannot be told apart, least of all by sparse fixes.
        const unclear = Math.max(90, 2 * step);
        const isAtTurn = Math.abs(last - 1000) < unclear;
        expect(Math.abs(progress.travelledInMeters - last)).toBeLessThan(isAtTurn ? 2 * unclear + 35 : 35);
      }),
      { numRuns: 30 },
    );
  },
);

test('an instruction with no pointIndex is found by its point, on the right pass', () => {
  const line = [
    [0, 0],
    [0, 500],
    [0, 1000],
    [0, 500],
    [0, 0],
  ];
  const turn = ([north, routeOffsetInMeters]) => ({
    point: { latitude: north / DEGREE, longitude: 0 },
    routeOffsetInMeters,
  });
  const route = routeThrough(line, {
    instructions: [
      [0, 0],
      [500, 1500],
      [0, 2000],
    ].map(turn),
  });
  expect(routeSteps(route).features.map(({ geometry }) => geometry.coordinates.length)).toEqual([4, 2, 2]);
  expect(routeProgress(route, toFix([0, 700])).nextInstruction.routeOffsetInMeters).toBe(1500);
});

test('the stops come in the order of the visit, with their times and distances', async () => {
  const locations = [-1, 2, 0, 1, 9].map((step) => [-34.9055, -56.195 + step * 0.004]);
  const route = await tomtom.routing({ locations, travelMode: 'pedestrian', computeBestOrder: true }).go();
  const [stops, { summary, segmentSummary }] = [routeStops(route), route.features[0].properties];
  expect(stops.map(({ index, position }) => [index, position.lon])).toEqual(
    [0, 2, 3, 1, 4].map((index) => [index, expect.closeTo(locations[index][1], 2)]),
  );
  expect([stops[0], stops[1], stops[4]]).toMatchObject([
    { arrivalTime: undefined, departureTime: summary.departureTime, travelledInMeters: 0 },
    { arrivalTime: segmentSummary[0].arrivalTime, travelledInMeters: segmentSummary[0].lengthInMeters },
    { arrivalTime: summary.arrivalTime, departureTime: undefined, travelledInMeters: summary.lengthInMeters },
  ]);
});

test('a charging stop has no index, and takes none from the stops after it', () => {
  const geometry = {
    type: 'MultiLineString',
    coordinates: [0, 1, 2].map((lon) => [
      [lon, 0],
      [lon + 1, 0],
    ]),
  };
  const properties = { summary: {}, segmentSummary: [{ chargingInformationAtEndOfLeg: {} }, {}, {}] };
  expect(routeStops({ features: [{ geometry, properties }] }).map(({ index }) => index)).toEqual([
    0,
    undefined,
    1,
    2,
  ]);
});

test('a section is found in either spelling, and a misspelled type is refused', () => {
  for (const type of ['lowEmissionZone', 'LOW_EMISSION_ZONE']) {
    expect(routeSections(THERE_AND_BACK, type).features[0].geometry.coordinates).toEqual(
      THERE_AND_BACK.geometry.coordinates[1],
    );
  }
  expect(routeSections(THERE_AND_BACK, 'traffic').features).toEqual([]);
  expect(() => routeSections(THERE_AND_BACK, 'trafic')).toThrow('must be one of');
});

test('the order of the stops is that of the visit, and leaves charging stops out', async () => {
  const locations = [-1, 2, 0, 1, 9].map((step) => [-34.9055, -56.195 + step * 0.004]);
  const chain = tomtom.routing({ locations, travelMode: 'pedestrian' });
  expect(stopOrder(await chain.go())).toEqual([0, 1, 2, 3, 4]);
  expect(stopOrder(await chain.computeBestOrder(true).routeRepresentation('none').go())).toEqual([
    0, 2, 3, 1, 4,
  ]);
  const properties = { summary: {}, segmentSummary: [{ chargingInformationAtEndOfLeg: {} }, {}] };
  expect(stopOrder({ features: [{ properties }] })).toEqual([0, 1]);
});

test.each([
  ['instructionsType', () => routeSteps({ ...THERE_AND_BACK, properties: { summary: {} } })],
  ['sectionType', () => routeSections({ ...THERE_AND_BACK, properties: { summary: {} } })],
  ['routeRepresentation', () => routeProgress({ ...THERE_AND_BACK, geometry: null }, [0, 7])],
  ['routeRepresentation', () => routeSteps({ features: [] })],
  ['route', () => routeSteps(Promise.resolve())],
  ['routes', () => stopOrder(THERE_AND_BACK)],
  ['position', () => routeProgress(THERE_AND_BACK, 'here')],
  ['locale', () => formatDuration(5, 'no language')],
])('a refusal names %s', (option, call) =>
  expect(call).toThrow(expect.objectContaining({ name: 'ValidationError', option })),
);

test.each([
  [0, 'en-US', '0 sec'],
  [59.6, 'en-US', '1 min'],
  [3590, 'en-US', '1 hr'],
  [-3720, 'en-US', '-1 hr 2 min'],
  [3720, 'de', '1 Std. 2 Min.'],
])('%d seconds in %s are %s', (seconds, locale, text) => expect(formatDuration(seconds, locale)).toBe(text));
