import { bearing, metresBetween } from '../../geo.js';
import type { Turn } from '../../world.js';
import type { Path } from './legs.js';
import type { Node } from './network.js';
import type { Profile } from './profile.js';

/** Metres over which a direction is taken: a single segment can be too short to have one. */
const LOOK = 15;
/** A smaller bend of the same street is no turn. */
const BEND = 50;

function turnAngle(nodes: Node[], at: number): number {
  const here = nodes[at]!.position;
  const isFar = ({ position }: Node) => metresBetween(position, here) >= LOOK;
  const behind = nodes.slice(0, at).findLast(isFar) ?? nodes[0]!;
  const ahead = nodes.slice(at).find(isFar) ?? nodes.at(-1)!;
  return Math.round(((bearing(here, ahead.position) - bearing(behind.position, here) + 540) % 360) - 180);
}

/** The angle at the start of an edge, if it needs an instruction. */
function angleToTell({ edges, nodes }: Path, at: number): number | undefined {
  const { way, from } = edges[at]!;
  const hasChoice =
    new Set([...from.leaving.map((edge) => edge.to), ...from.arriving.map((edge) => edge.from)]).size > 2;
  const isNewStreet = way.name !== undefined && way.name !== edges[at - 1]!.way.name;
  if (!hasChoice && !isNewStreet) return undefined;
  const angle = turnAngle(nodes, at);
  return isNewStreet || Math.abs(angle) >= BEND ? angle : undefined;
}

export function turnsOf(path: Path, profile: Profile): Turn[] {
  const turns: Turn[] = [];
  const along = { metres: 0, seconds: 0 };
  for (const [pointIndex, edge] of path.edges.entries()) {
    const angle = pointIndex ? angleToTell(path, pointIndex) : undefined;
    if (angle !== undefined) turns.push({ ...along, pointIndex, angle, street: edge.way.name });
    along.metres += edge.metres;
    along.seconds += profile.seconds(edge);
  }
  return turns;
}
