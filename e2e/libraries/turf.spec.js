import { expect, test } from '@playwright/test';
import { length } from '@turf/length';
import { nearestPointOnLine } from '@turf/nearest-point-on-line';
import fc from 'fast-check';
import { createClient, routeProgress } from 'waychain';
import { sandboxFetch } from 'waychain/sandbox';

const METRES = { units: 'meters' };
const wrap = (lon) => ((lon + 540) % 360) - 180;

for (const [name, shift] of Object.entries({ 'in Montevideo': 0, 'across the antimeridian': 236.18 })) {
  test(`progress agrees with Turf's nearest point on a line, ${name}`, async () => {
    const { features } = await createClient({ fetch: sandboxFetch })
      .routing()
      .locations('-34.9078,-56.2011:-34.8945,-56.1528')
      .go();
    const coordinates = features[0].geometry.coordinates.map(([lon, lat]) => [wrap(lon + shift), lat]);
    expect(new Set(coordinates.map(([lon]) => Math.sign(lon))).size).toBe(shift ? 2 : 1);
    const geometry = { type: 'LineString', coordinates };
    // With Turf's own length, so that the metres along it can be compared too.
    const summary = { lengthInMeters: length(geometry, METRES), travelTimeInSeconds: 1 };
    const route = { type: 'Feature', geometry, properties: { summary, segmentSummary: [summary] } };

    const near = (middle) =>
      fc.noBias(fc.integer({ min: -30_000, max: 30_000 })).map((offset) => middle + offset / 1e6);
    for (const [lon, lat] of fc.sample(fc.tuple(near(-56.18 + shift).map(wrap), near(-34.9)), {
      seed: 1,
      numRuns: 200,
    })) {
      const ours = routeProgress(route, { lat, lon });
      const { geometry: point, properties } = nearestPointOnLine(geometry, [lon, lat], METRES);
      expect(ours.offRouteInMeters).toBeCloseTo(properties.dist, 1);
      expect(ours.travelledInMeters).toBeCloseTo(properties.location, 0);
      expect([ours.position.lon, ours.position.lat]).toEqual(
        point.coordinates.map((degrees) => expect.closeTo(degrees, 5)),
      );
    }
  });
}
