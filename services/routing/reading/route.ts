// What the helpers that read a route have in common.
import type { Feature, FeatureCollection, LineString, Position } from 'geojson';
import { demand, expectResult } from '../../../src/kit.js';
import type { Route } from '../types.js';

/** A result of `routing`, of which the first route is meant, or one of its features. */
export type RouteInput = Route | { features: readonly Route[] };

export function featureOf(input: RouteInput): Route {
  expectResult(input, 'route');
  const features = (input as { features?: Route[] } | undefined)?.features;
  demand(
    features?.length !== 0,
    'routeRepresentation',
    'was none, so there is no route to read. Leave it unset',
  );
  const route = (features?.[0] ?? input) as Route | undefined;
  demand(route?.properties?.summary, 'route', 'must be a result of routing, or one of its features');
  return route;
}

export function legsOf({ geometry }: Route): Position[][] {
  demand(geometry, 'routeRepresentation', 'was summaryOnly, so the route has no points. Leave it unset');
  return geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
}

/** The points that the route's indexes count. The point that two legs share is there twice. */
export const pointsOf = (route: Route): Position[] => ([] as Position[]).concat(...legsOf(route));

/** A line needs two points, so one of no length repeats its point. */
export function stretch<Properties>(
  points: Position[],
  from: number,
  to: number,
  properties: Properties,
): Feature<LineString, Properties> {
  demand(points[from] && points[to] && from <= to, 'route', 'has an index that does not fit its points');
  const line = from === to ? [points[from], points[to]] : points.slice(from, to + 1);
  return {
    type: 'Feature',
    geometry: { type: 'LineString', coordinates: line.map((point) => [...point]) },
    properties,
  };
}

export type Lines<Properties> = FeatureCollection<LineString, Properties>;
