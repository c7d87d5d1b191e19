import createGraph from 'ngraph.graph';
import { type LatLon, type Mode, unpack, type Way } from '../../data/format.js';
import { city } from '../../data/generated/city.js';
import { boxAround, metresBetween, spatialIndex } from '../../geo.js';

export interface Node {
  id: number;
  position: LatLon;
  leaving: Edge[];
  arriving: Edge[];
}

export interface Edge {
  from: Node;
  to: Node;
  way: Way;
  metres: number;
  /** Those who may go in this direction. */
  modes: Mode[];
}

/** A point further than this from a usable road cannot be matched to the map. */
const SNAP_RADIUS = 1000;

export const nodes = city.nodes.map((packed, id): Node => ({
  id,
  position: unpack(...packed),
  leaving: [],
  arriving: [],
}));

export const cityBox = boxAround(nodes.map(({ position }) => position));

export const graph = createGraph<Node, Edge[]>();
for (const node of nodes) graph.addNode(node.id, node);

function addEdge(edge: Edge) {
  if (!edge.modes.length) return;
  const { from, to } = edge;
  from.leaving.push(edge);
  to.arriving.push(edge);
  // Two ways may join the same nodes, and the graph holds one link for them.
  graph.addLink(
    from.id,
    to.id,
    from.leaving.filter((other) => other.to === to),
  );
}

for (const way of city.ways) {
  const against = way.oneway ? way.modes.filter((mode) => mode === 'pedestrian') : way.modes;
  way.nodes.slice(1).forEach((id, previous) => {
    const [from, to] = [nodes[way.nodes[previous]!]!, nodes[id]!];
    const metres = metresBetween(from.position, to.position);
    addEdge({ from, to, way, metres, modes: way.modes });
    addEdge({ from: to, to: from, way, metres, modes: against });
  });
}

export const nearestNodes = spatialIndex(nodes);

function reachedFrom(start: Node, mode: Mode, direction: 'leaving' | 'arriving'): Set<Node> {
  const reached = new Set([start]);
  for (const node of reached) {
    for (const edge of node[direction]) if (edge.modes.includes(mode)) reached.add(edge.from).add(edge.to);
  }
  return reached;
}

/** The nodes that can both reach the city centre and be reached from it, and so reach each other. */
function connectedNodes(mode: Mode): Set<Node> {
  const [centre] = nearestNodes(unpack(...city.at), 1, Infinity, ({ leaving }) =>
    leaving.some(({ way }) => /primary|secondary/.test(way.kind)),
  );
  const outward = reachedFrom(centre!, mode, 'leaving');
  return new Set([...reachedFrom(centre!, mode, 'arriving')].filter((node) => outward.has(node)));
}

const connected = {
  car: connectedNodes('car'),
  bicycle: connectedNodes('bicycle'),
  pedestrian: connectedNodes('pedestrian'),
};

export const snap = (position: LatLon, mode: Mode, radius = SNAP_RADIUS): Node | undefined =>
  nearestNodes(position, 1, radius, (node) => connected[mode].has(node))[0];
