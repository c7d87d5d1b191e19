import type { Leg, Roads } from '../../world.js';
import { findRoutes } from './alternatives.js';
import { findDetours } from './detours.js';
import type { Path } from './legs.js';
import { snap } from './network.js';
import { outlineOf } from './outline.js';
import { effortOf, flood, reachesOf } from './paths.js';
import { type Profile, profileOf } from './profile.js';
import { turnsOf } from './turns.js';

function toLeg(path: Path, profile: Profile): Leg {
  const { edges, nodes } = path;
  const { metres, seconds } = effortOf(edges, profile);
  return {
    points: nodes.map(({ position }) => position),
    metres: Math.round(metres),
    seconds: Math.round(seconds),
    firstStreet: edges[0]?.way.name,
    lastStreet: edges.at(-1)?.way.name,
    turns: () => turnsOf(path, profile),
  };
}

export const roads: Roads = {
  // Uruguay keeps this offset all year.
  countryCode: 'URY',
  match: (position, mode) => snap(position, mode)?.position,
  routes(stops, travel, alternatives) {
    const profile = profileOf(travel);
    const nodes = stops.map((stop) => snap(stop, travel.mode)!);
    return findRoutes(nodes, profile, alternatives).map((paths) => paths.map((path) => toLeg(path, profile)));
  },
  trips(origins, destinations, travel) {
    const profile = profileOf(travel);
    const ends = destinations.map((position) => snap(position, travel.mode));
    return origins.map((position) => {
      const start = snap(position, travel.mode);
      const reached = start && reachesOf(new Set(ends), flood([start], profile));
      return ends.map((end) => reached?.get(end));
    });
  },
  outline: (origin, travel, measure, budget) =>
    outlineOf(snap(origin, travel.mode)!, profileOf(travel), measure, budget),
  detours: (route, stops, travel, mostSeconds) => findDetours(route, stops, profileOf(travel), mostSeconds),
};
