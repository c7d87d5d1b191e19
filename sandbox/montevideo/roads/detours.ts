import type { LatLon } from '../../data/format.js';
import { between, crossesBox, isInBox, metresBetween, stepsTo } from '../../geo.js';
import type { Detour, Effort } from '../../world.js';
import { cityBox, type Node, snap } from './network.js';
import { flood, reachesOf } from './paths.js';
import type { Profile } from './profile.js';

/** Metres: a point of the route further than this from a road is not on it. */
const ON_ROAD = 60;
/** Metres a second, where the line does not follow an edge of the map. */
const OFF_ROAD_SPEED = 7;

/** The points of a segment that may be in the city. Halving keeps a segment across the world cheap. */
function pointsInCity(from: LatLon, to: LatLon): LatLon[] {
  if (!crossesBox(from, to, cityBox)) return [to];
  if (metresBetween(from, to) < 20_000) return stepsTo(from, to, ON_ROAD);
  const middle = between(from, to, 0.5);
  return [...pointsInCity(from, middle), ...pointsInCity(middle, to)];
}

/** The road nodes on the route, with how far along it each is. */
function follow(points: LatLon[], car: Profile): Map<Node, Effort> {
  const passed = new Map<Node, Effort>();
  const along = { metres: 0, seconds: 0 };
  let last = { position: points[0]!, node: undefined as Node | undefined };
  for (const position of points.flatMap((point, i) => (i ? pointsInCity(points[i - 1]!, point) : point))) {
    const node = isInBox(position, cityBox) ? snap(position, 'car', ON_ROAD) : undefined;
    const edge = last.node?.leaving.find(({ to }) => to === node);
    const metres = metresBetween(last.position, position);
    along.metres += metres;
    along.seconds += edge ? car.seconds(edge) : metres / OFF_ROAD_SPEED;
    if (node && !passed.has(node)) passed.set(node, { ...along });
    last = { position, node };
  }
  return passed;
}

export function findDetours(
  points: LatLon[],
  positions: LatLon[],
  car: Profile,
  longest: number,
): (Detour | undefined)[] {
  const route = follow(points, car);
  const stops = positions.map((position) => snap(position, 'car'));
  const [there, back] = (['leaving', 'arriving'] as const).map((direction) =>
    reachesOf(
      new Set(stops),
      flood([...route.keys()], car, ({ seconds }) => seconds <= longest, direction),
    ),
  );
  return stops.map((stop) => {
    const [out, home] = [there!.get(stop), back!.get(stop)];
    if (!out || !home) return undefined;
    const [left, rejoined] = [route.get(out.start)!, route.get(home.start)!];
    // The stretch of the route between leaving and rejoining it is saved, or driven twice.
    const extra = (measure: keyof Effort) =>
      Math.max(0, out[measure] + home[measure] - (rejoined[measure] - left[measure]));
    return { seconds: extra('seconds'), metres: extra('metres'), offset: left.metres };
  });
}
