import { demand, expectResult } from '../../../src/kit.js';
import type { Route, RouteExtras } from '../types.js';
import { featureOf } from './route.js';

function countStops({ properties: { segmentSummary: legs } }: Route): number {
  const numbered = legs.flatMap(({ originalWaypointIndexAtEndOfLeg: index }) => index ?? []);
  if (numbered.length) return Math.max(...numbered) + 1;
  // A charging stop ends a leg too, but it was not in the request.
  return legs.slice(0, -1).filter((leg) => !leg.chargingInformationAtEndOfLeg).length;
}

/** Returns the indexes of the request's locations in the order of the visit, which `computeBestOrder` may have changed. */
export function stopOrder(
  routes: Pick<RouteExtras, 'optimizedWaypoints'> & { features: readonly Route[] },
): number[] {
  expectResult(routes, 'routes');
  demand(
    routes?.features,
    'routes',
    'must be the whole result of routing, as a single feature does not hold the order',
  );
  // Against their names, providedIndex is the turn in the visit, and optimizedIndex the place in the request.
  const stops = routes.optimizedWaypoints
    ? [...routes.optimizedWaypoints]
        .sort((a, b) => a.providedIndex - b.providedIndex)
        .map(({ optimizedIndex }) => optimizedIndex + 1)
    : Array.from({ length: countStops(featureOf(routes)) }, (_, at) => at + 1);
  return [0, ...stops, stops.length + 1];
}
