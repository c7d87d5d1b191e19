import { demand, type LatLon, point, type PointInput } from '../../../src/kit.js';
import type { Instruction } from '../types.js';
import { type Candidate, follow } from './candidates.js';
import { type NextStop, stopsAhead } from './next-stop.js';
import { featureOf, type RouteInput } from './route.js';
import type { StopOptions } from './service-time.js';
import {
  metresBetween,
  pointAlong,
  shareAlong,
  straightMetres,
  toLatLon,
  toVector,
  type Vector,
} from './sphere.js';
import { trackOf, valueAt, type Vertex } from './track.js';

/** A satellite fix is off by up to this many metres, so a pass that is so much further away may still be the right one. */
const FIX_ERROR = 40;
/** Less than this is rounding. */
const CENTIMETRE = 0.01;

export interface RouteProgress {
  /** The nearest point of the route. */
  position: LatLon;
  /** How far that is from the position that you gave. */
  offRouteInMeters: number;
  travelledInMeters: number;
  remainingInMeters: number;
  /** With the time at the stops ahead. */
  remainingInSeconds: number;
  /** The next of your locations, or at the end the last. */
  nextStop: NextStop;
  /** The next one ahead, or at the end the last. The route needs `instructionsType` for it. */
  nextInstruction: Instruction | undefined;
  /** What the next call needs to know of the drive so far. It is plain data, and not meant to be read. */
  candidates?: Candidate[];
  /** Also for the next call, so that a stop that was passed never comes back. */
  stopsPassed?: number;
}

/** A point where the route comes nearest, before it leads away again. */
interface Pass {
  nearest: Vector;
  off: number;
  along: number;
}

/** The passes that may be within `FIX_ERROR` of the nearest, in the route's order. */
function passesBy(here: Vector, vertices: Vertex[]): Pass[] {
  if (vertices.length === 1)
    return [{ nearest: vertices[0]!, off: metresBetween(here, vertices[0]!), along: 0 }];
  const nearestVertex = vertices.reduce(
    (least, vertex) => Math.min(least, straightMetres(here, vertex)),
    Infinity,
  );
  const passes: Pass[] = [];
  for (let at = 1; at < vertices.length; at++) {
    const start = vertices[at - 1]!;
    const end = vertices[at]!;
    if (straightMetres(here, start) - (end.along - start.along) > nearestVertex + FIX_ERROR) continue;
    const share = shareAlong(here, start, end);
    const next = vertices[at + 1];
    const isLeadingAway = share <= 0 && at > 1;
    const isStillNearing = share >= 1 && next && shareAlong(here, end, next) > 0;
    if (isLeadingAway || isStillNearing) continue;
    const nearest = pointAlong(start, end, share);
    const along = share >= 1 ? end.along : start.along + metresBetween(start, nearest);
    passes.push({ nearest, off: metresBetween(here, nearest), along });
  }
  return passes;
}

/**
 * Tells how far along a route a position is. Give it the progress `before`, so that it keeps to the right
 * pass of a road that is driven twice.
 */
export function routeProgress(
  route: RouteInput,
  position: PointInput,
  before?: Pick<RouteProgress, 'travelledInMeters' | 'candidates' | 'stopsPassed'> | null,
  options?: StopOptions | null,
): RouteProgress {
  const feature = featureOf(route);
  const { lat, lon } = point.validator(position, 'position');
  demand(!before || before.travelledInMeters >= 0, 'before', 'must be an earlier result of routeProgress');
  const track = trackOf(feature);
  const { vertices, metres, seconds, turns } = track;

  const passes = passesBy(toVector(lat, lon), vertices);
  const least = passes.reduce((smallest, { off }) => Math.min(smallest, off), Infinity);
  // Far from the route and with no drive so far, nothing speaks against the nearest point.
  const margin = before || least <= FIX_ERROR ? FIX_ERROR : CENTIMETRE;
  const nearby = passes
    .filter((pass) => pass.off <= least + margin)
    .map((pass) => ({ ...pass, travelled: valueAt(metres, pass.along) }));
  const { pass, candidates } = follow(nearby, before);
  const { nearest, off, along, travelled: travelledInMeters } = pass;

  const { lengthInMeters } = feature.properties.summary;
  const driven = {
    metres: travelledInMeters,
    seconds: valueAt(seconds, along),
    stopsPassed: before?.stopsPassed ?? 0,
  };
  return {
    position: toLatLon(nearest),
    offRouteInMeters: off,
    travelledInMeters,
    remainingInMeters: lengthInMeters - travelledInMeters,
    ...stopsAhead(route, track, driven, options),
    nextInstruction: (turns.find((turn) => turn.along > along + CENTIMETRE) ?? turns.at(-1))?.instruction,
    candidates,
  };
}
