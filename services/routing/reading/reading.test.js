import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createClient, formatDuration, routeProgress, routeSections, routeSteps, stopOrder } from 'waychain';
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
