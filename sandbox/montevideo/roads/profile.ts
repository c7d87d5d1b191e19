import type { Mode } from '../../data/format.js';
import { crossesBox } from '../../geo.js';
import type { Travel } from '../../world.js';
import type { Edge } from './network.js';

/** What each edge means to one call. */
export interface Profile {
  mode: Mode;
  seconds(this: void, edge: Edge): number;
  /** What the route minimises. Infinite where it may not go. */
  cost(this: void, edge: Edge): number;
  /** No metre costs less. */
  leastCostPerMetre: number;
}

/** Assumed km/h, with stops at junctions, as the data holds no measured speeds. */
const CAR_SPEEDS: Record<string, number> = { primary: 40, secondary: 32, tertiary: 26, residential: 20 };
const SLOW_ROAD = 12;
/** The API avoids a kind of road where it can, and uses it where it must. */
const AVOIDED = 50;

export function profileOf({ mode, topSpeed, isShortest, avoid, areas }: Travel): Profile {
  const isBarred = ({ from, to }: Edge) => areas.some((area) => crossesBox(from.position, to.position, area));
  const seconds = ({ metres, way }: Edge) => {
    const roadSpeed =
      mode === 'car' ? Math.min(CAR_SPEEDS[way.kind] ?? SLOW_ROAD, way.limit ?? Infinity) : Infinity;
    return (metres * 3.6) / Math.min(topSpeed, roadSpeed);
  };
  return {
    mode,
    seconds,
    leastCostPerMetre: isShortest ? 1 : 3.6 / topSpeed,
    cost(edge) {
      const { way, modes } = edge;
      if (!modes.includes(mode) || isBarred(edge)) return Infinity;
      const penalty = way.avoids?.some((kind) => avoid.includes(kind)) ? AVOIDED : 1;
      return (isShortest ? edge.metres : seconds(edge)) * penalty;
    },
  };
}
