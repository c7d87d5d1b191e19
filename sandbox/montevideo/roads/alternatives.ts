import { findLegs, type Path } from './legs.js';
import type { Edge, Node } from './network.js';
import type { Profile } from './profile.js';

/** Each route found makes its roads this much dearer, which pushes the next search off them. */
const PENALTY = 1.3;
const TRIES_FOR_EACH = 3;
/** An alternative shares at most this much of its length with any other route, and costs at most this much more. */
const MOST_SHARED = 0.75;
const MOST_COST = 1.5;

const edgesOf = (legs: Path[]) => legs.flatMap(({ edges }) => edges);
const sum = (edges: Edge[], measure: (edge: Edge) => number) =>
  edges.reduce((all, edge) => all + measure(edge), 0);

function differs(route: Path[], other: Path[]): boolean {
  const edges = edgesOf(route);
  const used = new Set(edgesOf(other));
  return (
    sum(edges, (edge) => (used.has(edge) ? edge.metres : 0)) <
    MOST_SHARED * sum(edges, ({ metres }) => metres)
  );
}

/** The best route, and up to `wanted` others, the cheapest first. */
export function findRoutes(stops: Node[], profile: Profile, wanted: number): Path[][] {
  const costOf = (route: Path[]) => sum(edgesOf(route), profile.cost);
  const penalties = new Map<Edge, number>();
  const penalised = { ...profile, cost: (edge: Edge) => profile.cost(edge) * (penalties.get(edge) ?? 1) };
  let latest = findLegs(stops, profile);
  const routes = [latest];
  for (let tries = 0; routes.length <= wanted && tries < wanted * TRIES_FOR_EACH; tries++) {
    for (const edge of edgesOf(latest)) penalties.set(edge, (penalties.get(edge) ?? 1) * PENALTY);
    const candidate = findLegs(stops, penalised);
    const isWorthIt = costOf(candidate) <= costOf(routes[0]!) * MOST_COST;
    if (isWorthIt && routes.every((route) => differs(candidate, route))) routes.push(candidate);
    latest = candidate;
  }
  return routes.sort((a, b) => costOf(a) - costOf(b));
}
