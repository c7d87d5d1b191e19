import { bearing, metresBetween } from '../geo.js';
import type { Leg } from './legs.js';
import type { Node } from './network.js';
import { toPoint } from './points.js';
import type { Profile } from './profile.js';

/** Metres over which a direction is taken: a single segment can be too short to have one. */
const LOOK = 15;
/** A smaller bend of the same street is no turn. */
const BEND = 50;

interface Step {
  instructionType: string;
  maneuver: string;
  words: string;
  /** Joins the words to the street. */
  link: string;
  street: string | undefined;
  angle?: number;
}

function turnAngle(nodes: Node[], at: number): number {
  const here = nodes[at]!.position;
  const isFar = ({ position }: Node) => metresBetween(position, here) >= LOOK;
  const behind = nodes.slice(0, at).findLast(isFar) ?? nodes[0]!;
  const ahead = nodes.slice(at).find(isFar) ?? nodes.at(-1)!;
  return Math.round(((bearing(here, ahead.position) - bearing(behind.position, here) + 540) % 360) - 180);
}

function describeTurn(angle: number): [maneuver: string, words: string] {
  const side = angle < 0 ? 'left' : 'right';
  const size = Math.abs(angle);
  if (size < 20) return ['STRAIGHT', 'Go straight'];
  if (size < BEND) return [`BEAR_${side.toUpperCase()}`, `Bear ${side}`];
  if (size < 130) return [`TURN_${side.toUpperCase()}`, `Turn ${side}`];
  if (size < 170) return [`SHARP_${side.toUpperCase()}`, `Turn sharp ${side}`];
  return ['MAKE_UTURN', 'Make a U-turn'];
}

/** The instruction at the start of an edge, if it needs one. */
function stepAt({ edges, nodes }: Leg, at: number): Step | undefined {
  const { way, from } = edges[at]!;
  const hasChoice =
    new Set([...from.leaving.map((edge) => edge.to), ...from.arriving.map((edge) => edge.from)]).size > 2;
  const isNewStreet = way.name !== undefined && way.name !== edges[at - 1]!.way.name;
  if (!hasChoice && !isNewStreet) return undefined;
  const angle = turnAngle(nodes, at);
  if (!isNewStreet && Math.abs(angle) < BEND) return undefined;
  const [maneuver, words] = describeTurn(angle);
  return { instructionType: 'TURN', maneuver, words, link: 'onto', street: way.name, angle };
}

const escapeMarkup = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function phrase({ words, link, street }: Step, type: string): string | undefined {
  if (type === 'coded') return undefined;
  if (!street) return words;
  return `${words} ${link} ${type === 'tagged' ? `<street>${escapeMarkup(street)}</street>` : street}`;
}

export function guide(legs: Leg[], profile: Profile, params: URLSearchParams): object {
  const type = params.get('instructionsType')!;
  const instructions: object[] = [];
  const before = { metres: 0, seconds: 0, points: 0 };

  legs.forEach((leg, index) => {
    const { edges, nodes } = leg;
    const add = (step: Step, at: number, metres: number, seconds: number) =>
      instructions.push({
        routeOffsetInMeters: before.metres + Math.round(metres),
        travelTimeInSeconds: before.seconds + Math.round(seconds),
        point: toPoint(nodes[at]!.position),
        pointIndex: before.points + at,
        instructionType: step.instructionType,
        maneuver: step.maneuver,
        street: step.street,
        countryCode: 'URY',
        turnAngleInDecimalDegrees: step.angle,
        possibleCombineWithNext: false,
        drivingSide: 'RIGHT',
        message: phrase(step, type),
      });

    const start = index
      ? { instructionType: 'DIRECTION_INFO', maneuver: 'FOLLOW', words: 'Continue', link: 'on' }
      : { instructionType: 'LOCATION_DEPARTURE', maneuver: 'DEPART', words: 'Leave', link: 'from' };
    add({ ...start, street: edges[0]?.way.name }, 0, 0, 0);

    let [metres, seconds] = [0, 0];
    edges.forEach((edge, at) => {
      const step = at && stepAt(leg, at);
      if (step) add(step, at, metres, seconds);
      metres += edge.metres;
      seconds += profile.seconds(edge);
    });

    const end = legs[index + 1]
      ? {
          instructionType: 'LOCATION_WAYPOINT',
          maneuver: 'WAYPOINT_REACHED',
          words: 'You have reached your stop',
        }
      : { instructionType: 'LOCATION_ARRIVAL', maneuver: 'ARRIVE', words: 'You have arrived' };
    add({ ...end, link: 'at', street: edges.at(-1)?.way.name }, nodes.length - 1, leg.metres, leg.seconds);

    before.metres += leg.metres;
    before.seconds += leg.seconds;
    before.points += nodes.length;
  });

  const group = {
    firstInstructionIndex: 0,
    lastInstructionIndex: instructions.length - 1,
    groupLengthInMeters: before.metres,
  };
  return { instructions, instructionGroups: [group] };
}
