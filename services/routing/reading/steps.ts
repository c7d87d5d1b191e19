import { demand } from '../../../src/kit.js';
import type { Instruction } from '../types.js';
import { featureOf, type Lines, pointsOf, type RouteInput, stretch } from './route.js';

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
    pointIndex: points.length - 1,
    routeOffsetInMeters: summary.lengthInMeters,
    travelTimeInSeconds: summary.travelTimeInSeconds,
  };
  const features = guidance.instructions.map((instruction, at) => {
    const next = guidance.instructions[at + 1] ?? end;
    return stretch(points, instruction.pointIndex, next.pointIndex, {
      ...instruction,
      lengthInMeters: Math.max(0, next.routeOffsetInMeters - instruction.routeOffsetInMeters),
      durationInSeconds: Math.max(0, next.travelTimeInSeconds - instruction.travelTimeInSeconds),
    });
  });
  return { type: 'FeatureCollection', features };
}
