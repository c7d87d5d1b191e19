import type { Call } from '../call.js';
import type { Leg } from '../world.js';
import { toPoint } from './points.js';

interface Step {
  instructionType: string;
  maneuver: string;
  words: string;
  /** Joins the words to the street. */
  link: string;
  street: string | undefined;
  angle?: number;
}

function describeTurn(angle: number): [maneuver: string, words: string] {
  const side = angle < 0 ? 'left' : 'right';
  const size = Math.abs(angle);
  if (size < 20) return ['STRAIGHT', 'Go straight'];
  if (size < 50) return [`BEAR_${side.toUpperCase()}`, `Bear ${side}`];
  if (size < 130) return [`TURN_${side.toUpperCase()}`, `Turn ${side}`];
  if (size < 170) return [`SHARP_${side.toUpperCase()}`, `Turn sharp ${side}`];
  return ['MAKE_UTURN', 'Make a U-turn'];
}

const escapeMarkup = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function phrase({ words, link, street }: Step, type: string): string | undefined {
  if (type === 'coded') return undefined;
  if (!street) return words;
  return `${words} ${link} ${type === 'tagged' ? `<street>${escapeMarkup(street)}</street>` : street}`;
}

export function guide(legs: Leg[], { params, world }: Call): object {
  const type = params.get('instructionsType')!;
  const instructions: object[] = [];
  const before = { metres: 0, seconds: 0, points: 0 };

  legs.forEach((leg, index) => {
    const { points } = leg;
    const add = (step: Step, at: number, metres: number, seconds: number) =>
      instructions.push({
        routeOffsetInMeters: before.metres + Math.round(metres),
        travelTimeInSeconds: before.seconds + Math.round(seconds),
        point: toPoint(points[at]!),
        pointIndex: before.points + at,
        instructionType: step.instructionType,
        maneuver: step.maneuver,
        street: step.street,
        countryCode: world.roads.countryCode,
        turnAngleInDecimalDegrees: step.angle,
        possibleCombineWithNext: false,
        drivingSide: 'RIGHT',
        message: phrase(step, type),
      });

    const start = index
      ? { instructionType: 'DIRECTION_INFO', maneuver: 'FOLLOW', words: 'Continue', link: 'on' }
      : { instructionType: 'LOCATION_DEPARTURE', maneuver: 'DEPART', words: 'Leave', link: 'from' };
    add({ ...start, street: leg.firstStreet }, 0, 0, 0);

    for (const { pointIndex, angle, street, metres, seconds } of leg.turns()) {
      const [maneuver, words] = describeTurn(angle);
      add(
        { instructionType: 'TURN', maneuver, words, link: 'onto', street, angle },
        pointIndex,
        metres,
        seconds,
      );
    }

    const end = legs[index + 1]
      ? {
          instructionType: 'LOCATION_WAYPOINT',
          maneuver: 'WAYPOINT_REACHED',
          words: 'You have reached your stop',
        }
      : { instructionType: 'LOCATION_ARRIVAL', maneuver: 'ARRIVE', words: 'You have arrived' };
    add({ ...end, link: 'at', street: leg.lastStreet }, points.length - 1, leg.metres, leg.seconds);

    before.metres += leg.metres;
    before.seconds += leg.seconds;
    before.points += points.length;
  });

  const group = {
    firstInstructionIndex: 0,
    lastInstructionIndex: instructions.length - 1,
    groupLengthInMeters: before.metres,
  };
  return { instructions, instructionGroups: [group] };
}
