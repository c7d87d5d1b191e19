import concaveman from 'concaveman';
import type { LatLon } from '../../data/format.js';
import { between } from '../../geo.js';
import type { Effort } from '../../world.js';
import type { Node } from './network.js';
import { flood } from './paths.js';
import type { Profile } from './profile.js';

/** Degrees: the outline does not dip between streets that are a block or two apart. */
const SHORTEST_SIDE = 0.002;

export function outlineOf(start: Node, profile: Profile, measure: keyof Effort, budget: number): LatLon[] {
  const points: number[][] = [];
  for (const reach of flood([start], profile, (next) => next[measure] <= budget)) {
    const { position, leaving } = reach.node;
    points.push([position.lon, position.lat]);
    for (const edge of leaving) {
      // The budget runs out in the middle of a block.
      const share = (budget - reach[measure]) / (measure === 'metres' ? edge.metres : profile.seconds(edge));
      if (!(share < 1 && profile.cost(edge) < Infinity)) continue;
      const { lat, lon } = between(position, edge.to.position, share);
      points.push([lon, lat]);
    }
  }
  const outline = points[2] ? concaveman(points, 2, SHORTEST_SIDE).slice(0, -1) : [];
  return outline.map(([lon, lat]) => ({ lat: lat!, lon: lon! }));
}
