import fc from 'fast-check';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { expect, test } from 'vitest';
import { createClient, routeProgress, routeStops } from 'waychain';
import { sandboxFetch } from 'waychain/sandbox';

const tomtom = createClient({ fetch: sandboxFetch });
const METRES_IN_A_DEGREE = 111_195;
const SERVICE_TIME = 240;

const inTown = fc.noBias(
  fc.record({
    lat: fc.integer({ min: -34_908, max: -34_897 }).map((lat) => lat / 1000),
    lon: fc.integer({ min: -56_195, max: -56_175 }).map((lon) => lon / 1000),
  }),
);

const drives = fc.record({
  doors: fc.uniqueArray(inTown, { minLength: 4, maxLength: 12, selector: JSON.stringify }),
  isRoundTrip: fc.boolean(),
  computeBestOrder: fc.boolean(),
  noise: fc.constantFrom(0, 5, 10),
  seed: fc.nat(),
});

/** Points along a leg, about 15 m apart. */
const pointsAlong = (line) =>
  line.slice(1).flatMap((to, at) => {
    const from = line[at];
    const length = Math.ceil((Math.hypot(to[0] - from[0], to[1] - from[1]) * METRES_IN_A_DEGREE) / 15);
    return Array.from({ length }, (_, step) =>
      from.map((start, axis) => start + ((to[axis] - start) * step) / length),
    );
  });

test('on a noisy drive with many stops, nextStop only moves on, and keeps up with the van', () =>
  fc.assert(
    fc.asyncProperty(drives, async ({ doors, isRoundTrip, computeBestOrder, noise, seed }) => {
      const locations = isRoundTrip ? [...doors, doors[0]] : doors;
      const route = await tomtom.routing({ locations, computeBestOrder }).go();
      const stops = routeStops(route);
      const random = mersenne(seed);
      const scatter = (degrees) => degrees + ((2 * uniformFloat64(random) - 1) * noise) / METRES_IN_A_DEGREE;
      let [progress, reached] = [undefined, 1];
      for (const [leg, line] of route.features[0].geometry.coordinates.entries()) {
        for (const [lon, lat] of [...pointsAlong(line), ...Array(20).fill(line.at(-1))]) {
          progress = routeProgress(route, { lat: scatter(lat), lon: scatter(lon) }, progress);
          const next = stops.findIndex(({ index }) => index === progress.nextStop.index);
          expect(next).toBeGreaterThanOrEqual(reached);
          reached = next;
        }
        // Doors that are a few steps apart cannot be told apart.
        const apart = Math.abs(stops[reached].travelledInMeters - stops[leg + 1].travelledInMeters);
        expect(apart).toBeLessThan(100);
      }
    }),
    { numRuns: 25 },
  ));

test('the time at each door delays the stops after it, and counts in the time left', async () => {
  const locations = ['-34.9078,-56.2011', '-34.905,-56.19', '-34.9,-56.18', '-34.8945,-56.1528'];
  const route = await tomtom.routing({ locations, departAt: '2040-01-02T05:30:00' }).go();
  const [plain, served] = [routeStops(route), routeStops(route, { serviceTime: SERVICE_TIME })];
  const delayOf = (name) => (stop, at) => (Date.parse(stop[name]) - Date.parse(plain[at][name])) / 1000;
  expect(served.map(delayOf('arrivalTime'))).toEqual([NaN, 0, 240, 480]);
  expect(served.map(delayOf('departureTime'))).toEqual([0, 240, 480, NaN]);
  expect(served.at(-1).arrivalTime).toMatch(/-03:00$/);

  const left = (options) => routeProgress(route, plain[0].position, null, options).remainingInSeconds;
  expect(left({ serviceTime: (index) => 100 * index }) - left()).toBeCloseTo(300);
});
