import type { Route } from '../types.js';
import type { RouteInput } from './route.js';
import { secondsAt, type StopOptions } from './service-time.js';
import { routeStops } from './stops.js';
import type { Track } from './track.js';

export interface NextStop {
  /** Its place among the request's locations. */
  index: number;
  remainingInMeters: number;
  remainingInSeconds: number;
}

/** How far the route has been driven. Its seconds are those at the wheel. */
interface Driven {
  metres: number;
  seconds: number;
  /** As the call before counted them. */
  stopsPassed: number;
}

/** A stop is passed only this far beyond it, as fixes scatter around a van that stands at the door. */
const DOOR = 40;

/** The next of the request's locations, and the time to the end with all the stops ahead. */
export function stopsAhead(
  input: RouteInput,
  { legEnds }: Track,
  driven: Driven,
  options: StopOptions | null | undefined,
) {
  const stops = routeStops('features' in input ? input : { features: [input as Route] }).slice(1);
  const isPassed = (at: number) => {
    const [here, next] = [legEnds[at]!.metres, legEnds[at + 1]!.metres];
    return driven.metres > here + Math.min(DOOR, (next - here) / 2);
  };
  let stopsPassed = Math.min(driven.stopsPassed, stops.length - 1);
  while (stopsPassed < stops.length - 1 && isPassed(stopsPassed)) stopsPassed++;

  let standing = 0;
  const ahead = stops.slice(stopsPassed).map(({ index }, offset) => {
    const { metres, seconds, charging } = legEnds[stopsPassed + offset]!;
    const remainingInSeconds = Math.max(0, seconds - driven.seconds) + standing;
    if (stopsPassed + offset < stops.length - 1) standing += charging + secondsAt(index, options);
    return { index, remainingInMeters: Math.max(0, metres - driven.metres), remainingInSeconds };
  });
  const nextStop = ahead.find(({ index }) => index !== undefined) as NextStop;
  return { nextStop, remainingInSeconds: ahead.at(-1)!.remainingInSeconds, stopsPassed };
}
