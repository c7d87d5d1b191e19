import { demand } from '../../../src/kit.js';
import type { Instruction } from '../types.js';
import { featureOf, type Lines, pointsOf, type RouteInput, stretch } from './route.js';
import { trackOf } from './track.js';

/** An instruction, with the length and the duration of the stretch from it to the next. */
export interface RouteStep extends Instruction {
  lengthInMeters: number;
  durationInSeconds: number;
}

/** Returns a line for each instruction of a route, up to the next one. The route needs `instructionsType`. */
export function routeSteps(route: RouteInput): Lines<RouteStep> {
  const feature = featureOf(route);
  const { guidance, summary } = feature.properties;
  demand(
    guidance?.instructions,
    'instructionsType',
    "must be set on the route to get its steps, for example to 'text'",
  );
  const points = pointsOf(feature);
  const end = {
    routeOffsetInMeters: summary.lengthInMeters,
    travelTimeInSeconds: summary.travelTimeInSeconds,
  };
  const indexOf = (at: number) =>
    at < guidance.instructions.length
      ? (guidance.instructions[at]!.pointIndex ?? trackOf(feature).turns[at]!.index)
      : points.length - 1;
  const features = guidance.instructions.map((instruction, at) => {
    const next = guidance.instructions[at + 1] ?? end;
    return stretch(points, indexOf(at), indexOf(at + 1), {
      ...instruction,
      lengthInMeters: Math.max(0, next.routeOffsetInMeters - instruction.routeOffsetInMeters),
      durationInSeconds: Math.max(0, next.travelTimeInSeconds - instruction.travelTimeInSeconds),
    });
  });
  return { type: 'FeatureCollection', features };
}
