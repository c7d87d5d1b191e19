import { engineError } from '../../routing/points.js';
import type { Edge, Node } from './network.js';
import { findPath } from './paths.js';
import type { Profile } from './profile.js';

export interface Path {
  edges: Edge[];
  /** At least two. */
  nodes: Node[];
}

/** The cheapest way from each stop to the next. */
export function findLegs(stops: Node[], profile: Profile): Path[] {
  return stops.slice(1).map((end, previous) => {
    const start = stops[previous]!;
    const edges = findPath(start, end, profile);
    if (!edges) throw engineError('NO_ROUTE_FOUND', 'the avoided areas leave no way through');
    return { edges, nodes: [start, ...edges.slice(0, -1).map(({ to }) => to), end] };
  });
}
