import type { Instruction, Route } from '../types.js';
import { legsOf, pointsOf } from './route.js';
import { metresBetween, toVector, type Vector } from './sphere.js';

/** A point of the line. `along` is the metres to it as the line is drawn, which differ a little from the API's. */
export interface Vertex extends Vector {
  along: number;
}

/** What the API says of the way up to one point. */
export interface Milestone {
  along: number;
  value: number;
}

/** A route, measured once for all later questions about progress. */
export interface Track {
  /** No point comes twice in a row. */
  vertices: Vertex[];
  metres: Milestone[];
  /** At the wheel, and so without charging. */
  seconds: Milestone[];
  /** The metres and those seconds up to the end of each leg, and the seconds of charging there. */
  legEnds: { index: number; metres: number; seconds: number; charging: number }[];
  turns: { index: number; along: number; instruction: Instruction }[];
}

/** The API's offsets differ a little from the line as it is drawn, so they weigh far less than the point. */
const OFFSET_PER_METRE_OFF = 100;

type Reading = [pointIndex: number, metres: number | undefined, seconds: number | undefined];

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

function legEndsOf(route: Route): Track['legEnds'] {
  const { summary, segmentSummary: legs } = route.properties;
  const chargings = legs.map((leg) => leg.chargingInformationAtEndOfLeg?.chargingTimeInSeconds ?? 0);
  // It is not known whether a leg's time includes the charging at its end. The route's own time does.
  const isInLegs =
    sum(legs.map((leg) => leg.travelTimeInSeconds)) > summary.travelTimeInSeconds - sum(chargings) / 2;
  let [index, metres, seconds] = [-1, 0, 0];
  return legsOf(route).map((line, at, lines) => {
    const charging = chargings[at] ?? 0;
    const isLast = at === lines.length - 1;
    index += line.length;
    metres = isLast ? summary.lengthInMeters : metres + (legs[at]?.lengthInMeters ?? NaN);
    seconds += (legs[at]?.travelTimeInSeconds ?? NaN) - (isInLegs ? charging : 0);
    return {
      index,
      metres,
      seconds: isLast ? summary.travelTimeInSeconds - sum(chargings.slice(0, at)) : seconds,
      charging,
    };
  });
}

/** All that the reply says of distance and time on the way: at the end of each leg, at each instruction, and in `progress`. */
function readingsOf(route: Route, turns: Track['turns'], legEnds: Track['legEnds']): Reading[] {
  const { progress = [] } = route.properties;
  // Nor is it known whether these times include charging.
  const ifKnown = (seconds: number | undefined) =>
    legEnds.some(({ charging }) => charging) ? undefined : seconds;
  return [
    ...legEnds.slice(0, -1).map(({ index, metres, seconds }): Reading => [index, metres, seconds]),
    ...turns.map(({ index: at, instruction: turn }): Reading => [
      at,
      turn.routeOffsetInMeters,
      ifKnown(turn.travelTimeInSeconds),
    ]),
    ...progress.map((point): Reading => [
      point.pointIndex,
      point.distanceInMeters,
      ifKnown(point.travelTimeInSeconds),
    ]),
  ];
}

/** From the start to the end, leaving out what is missing or would run backwards. */
function inOrder(
  between: { along: number | undefined; value: number | undefined }[],
  end: Milestone,
): Milestone[] {
  const kept = [{ along: 0, value: 0 }];
  const isInside = (stone: (typeof between)[number]): stone is Milestone =>
    stone.along! < end.along && stone.value! <= end.value;
  for (const stone of between.filter(isInside).sort((a, b) => a.along - b.along || a.value - b.value)) {
    if (stone.value >= kept.at(-1)!.value) kept.push(stone);
  }
  return [...kept, end];
}

/** The point that is nearest to an instruction. Where the route is there twice, its offset tells which is meant. */
function findIndex({ point, routeOffsetInMeters }: Instruction, points: Vertex[], from: number): number {
  const wanted = toVector(point.latitude, point.longitude);
  const misfit = (at: number) =>
    metresBetween(wanted, points[at]!) +
    Math.abs(points[at]!.along - routeOffsetInMeters) / OFFSET_PER_METRE_OFF;
  let best = from;
  for (let at = from + 1; at < points.length; at++) if (misfit(at) < misfit(best)) best = at;
  return best;
}

function measure(route: Route): Track {
  const vertices: Vertex[] = [];
  const points = pointsOf(route).map(([lon, lat]) => {
    const { x, y, z } = toVector(lat!, lon!);
    const last = vertices.at(-1);
    const along = last ? last.along + metresBetween(last, { x, y, z }) : 0;
    if (along !== last?.along) vertices.push({ x, y, z, along });
    return vertices.at(-1)!;
  });
  const { summary, guidance } = route.properties;
  let index = 0;
  const turns = (guidance?.instructions ?? []).map((instruction) => {
    index = instruction.pointIndex ?? findIndex(instruction, points, index);
    return { index, along: points[index]?.along ?? NaN, instruction };
  });
  const legEnds = legEndsOf(route);
  const readings = readingsOf(route, turns, legEnds);
  const milestones = (column: 1 | 2, total: number) =>
    inOrder(
      readings.map((reading) => ({ along: points[reading[0]]?.along, value: reading[column] })),
      { along: vertices.at(-1)!.along, value: total },
    );
  return {
    vertices,
    metres: milestones(1, summary.lengthInMeters),
    seconds: milestones(2, legEnds.at(-1)!.seconds),
    legEnds,
    turns,
  };
}

const tracks = /* @__PURE__ */ new WeakMap<Route, Track>();

export function trackOf(route: Route): Track {
  if (!tracks.has(route)) tracks.set(route, measure(route));
  return tracks.get(route)!;
}

/** The API's metres or seconds at any point, in proportion between the two milestones around it. */
export function valueAt(milestones: Milestone[], along: number): number {
  const next = milestones.find((stone) => stone.along > along);
  if (!next) return milestones.at(-1)!.value;
  const before = milestones[milestones.indexOf(next) - 1]!;
  return before.value + ((next.value - before.value) * (along - before.along)) / (next.along - before.along);
}
