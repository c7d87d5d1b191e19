import type { Edge, Node } from './network.js';
import { effortOf, findPath } from './paths.js';
import { engineError } from './points.js';
import type { Profile } from './profile.js';

export interface Leg {
  edges: Edge[];
  /** At least two, so that a leg that goes nowhere is still a line. */
  nodes: Node[];
  metres: number;
  seconds: number;
}

export const total = (legs: Leg[], measure: 'metres' | 'seconds'): number =>
  legs.reduce((sum, leg) => sum + leg[measure], 0);

/** The cheapest way from each stop to the next. */
export function findLegs(stops: Node[], profile: Profile): Leg[] {
  return stops.slice(1).map((end, previous) => {
    const start = stops[previous]!;
    const edges = findPath(start, end, profile);
    if (!edges) throw engineError('NO_ROUTE_FOUND', 'the avoided areas leave no way through');
    const { metres, seconds } = effortOf(edges, profile);
    const nodes = [start, ...edges.slice(0, -1).map(({ to }) => to), end];
    return { edges, nodes, metres: Math.round(metres), seconds: Math.round(seconds) };
  });
}
