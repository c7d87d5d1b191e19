// Roads that go straight from any point to any other, at a steady speed.
import type { LatLon } from '../data/format.js';
import { bearing, metresBetween, towards } from '../geo.js';
import { notImplemented } from '../refusal.js';
import type { Detour, Effort, Leg, Roads, Travel } from '../world.js';

/** A line has a point every so many metres, so that a test can drive along it, but no more than so many in all. */
const SPACING = 100;
const MOST_STEPS = 100;
const CORNERS_OF_A_RANGE = 48;

function metresASecond({ topSpeed, areas }: Travel): number {
  if (areas.length) throw notImplemented('goes in straight lines, so it cannot honour avoidAreas');
  return topSpeed / 3.6;
}

const effortOf = (metres: number, travel: Travel): Effort => ({
  metres,
  seconds: metres / metresASecond(travel),
});

function legBetween(from: LatLon, to: LatLon, travel: Travel): Leg {
  const { metres, seconds } = effortOf(metresBetween(from, to), travel);
  const steps = Math.min(Math.ceil(metres / SPACING), MOST_STEPS);
  const inner = Array.from({ length: steps - 1 }, (_, step) =>
    towards(from, bearing(from, to), (metres * (step + 1)) / steps),
  );
  return {
    points: [from, ...inner, to],
    metres: Math.round(metres),
    seconds: Math.round(seconds),
    turns: () => [],
  };
}

/** There and back from the nearest point of the route. */
function detourTo(stop: LatLon, route: LatLon[], travel: Travel): Detour {
  let nearest = { away: Infinity, offset: 0 };
  let travelled = 0;
  route.slice(1).forEach((to, previous) => {
    const from = route[previous]!;
    const [length, heading] = [metresBetween(from, to), bearing(from, to)];
    const ahead = metresBetween(from, stop) * Math.cos(((bearing(from, stop) - heading) * Math.PI) / 180);
    const along = Math.min(Math.max(ahead, 0), length);
    const away = metresBetween(towards(from, heading, along), stop);
    if (away < nearest.away) nearest = { away, offset: travelled + along };
    travelled += length;
  });
  return { ...effortOf(2 * nearest.away, travel), offset: nearest.offset };
}

export const straightRoads: Roads = {
  match: (position) => position,
  routes: (stops, travel) => [
    stops.slice(1).map((stop, previous) => legBetween(stops[previous]!, stop, travel)),
  ],
  trips: (origins, destinations, travel) =>
    origins.map((origin) =>
      destinations.map((destination) => {
        const metres = metresBetween(origin, destination);
        return { ...effortOf(metres, travel), cost: metres };
      }),
    ),
  outline(origin, travel, measure, budget) {
    const radius = budget / effortOf(1, travel)[measure];
    const length = radius ? CORNERS_OF_A_RANGE : 0;
    return Array.from({ length }, (_, corner) => towards(origin, (-360 * corner) / length, radius));
  },
  detours: (route, stops, travel) => stops.map((stop) => detourTo(stop, route, travel)),
};
