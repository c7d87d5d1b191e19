import { nba } from 'ngraph.path';
import TinyQueue from 'tinyqueue';
import type { LatLon } from '../../data/format.js';
import type { Effort, Trip } from '../../world.js';
import { type Edge, graph, type Node, nodes } from './network.js';
import type { Profile } from './profile.js';

export const effortOf = (edges: Edge[], profile: Profile): Effort => ({
  metres: edges.reduce((sum, edge) => sum + edge.metres, 0),
  seconds: edges.reduce((sum, edge) => sum + profile.seconds(edge), 0),
});

/** A quick distance that is a little too short at the city's latitude, as A* requires. */
const leastMetres = (a: LatLon, b: LatLon) =>
  Math.sqrt(((a.lat - b.lat) * 111_000) ** 2 + ((a.lon - b.lon) * 91_000) ** 2);

/** The cheapest way from one node to another, if there is one. */
export function findPath(start: Node, end: Node, { cost, leastCostPerMetre }: Profile): Edge[] | undefined {
  if (start === end) return [];
  const cheapest = (edges: Edge[]) => edges.reduce((best, edge) => (cost(edge) < cost(best) ? edge : best));
  const found = nba(graph, {
    oriented: true,
    distance: (_from, _to, link) => cost(cheapest(link.data)),
    heuristic: (from, to) => leastMetres(from.data.position, to.data.position) * leastCostPerMetre,
  })
    .find(start.id, end.id)
    .reverse();
  if (!found.length) return undefined;
  return found.slice(1).map((node, previous) => cheapest(graph.getLink(found[previous]!.id, node.id)!.data));
}

export interface Reach extends Trip {
  node: Node;
  /** The one of the starts that is nearest. */
  start: Node;
}

/**
 * Gives each node's cheapest way from `starts`, or with `arriving` to them, the cheapest first and
 * as far as `isWithin` allows. The path library only joins two nodes.
 */
export function* flood(
  starts: Node[],
  profile: Profile,
  isWithin: (reach: Reach) => boolean = () => true,
  direction: 'leaving' | 'arriving' = 'leaving',
): Generator<Reach> {
  const best = new Float64Array(nodes.length).fill(Infinity);
  for (const { id } of starts) best[id] = 0;
  const queue = new TinyQueue<Reach>(
    starts.map((node) => ({ node, start: node, cost: 0, metres: 0, seconds: 0 })),
    (a, b) => a.cost - b.cost,
  );
  for (let here = queue.pop(); here; here = queue.pop()) {
    if (here.cost > best[here.node.id]!) continue;
    yield here;
    for (const edge of here.node[direction]) {
      const node = direction === 'leaving' ? edge.to : edge.from;
      const cost = here.cost + profile.cost(edge);
      if (cost >= best[node.id]!) continue;
      const metres = here.metres + edge.metres;
      const next = { node, start: here.start, cost, metres, seconds: here.seconds + profile.seconds(edge) };
      if (!isWithin(next)) continue;
      best[node.id] = cost;
      queue.push(next);
    }
  }
}

/** The reaches of those of `wanted` that a flood meets. It stops at the last of them. */
export function reachesOf(
  wanted: Set<Node | undefined>,
  reaches: Iterable<Reach>,
): Map<Node | undefined, Reach> {
  const found = new Map<Node | undefined, Reach>();
  const count = wanted.size - (wanted.has(undefined) ? 1 : 0);
  for (const reach of reaches) {
    if (wanted.has(reach.node)) found.set(reach.node, reach);
    if (found.size === count) break;
  }
  return found;
}
