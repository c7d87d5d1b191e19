import { encode } from '@googlemaps/polyline-codec';
import { type Call, integerParam, isOn, parsePosition } from '../call.js';
import { refuseUnless, notImplemented } from '../refusal.js';
import type { Effort, Leg } from '../world.js';
import { bestOrder } from './best-order.js';
import { readDeparture, timesOf } from './clock.js';
import { guide } from './guidance.js';
import { matchToMap, toPoint } from './points.js';
import { ANY, readTravel } from './travel.js';

const MAX_LOCATIONS = 152;
const PRECISION = 5;

const HONOURED = {
  arriveAt: ANY,
  instructionsType: /^(coded|text|tagged)$/,
  language: ANY,
  routeRepresentation: /^(polyline|encodedPolyline|summaryOnly|none)$/,
  coordinatePrecision: /^default$/,
  // With no delay anywhere, there is no traffic section to add.
  sectionType: /^(travelMode|traffic)$/,
  maxAlternatives: ANY,
  alternativeType: /^anyRoute$/,
  computeBestOrder: /^(true|false)$/,
  computeTravelTimeFor: /^(none|all)$/,
  arrivalSidePreference: /^anySide$/,
};

const total = (legs: Leg[], measure: keyof Effort): number =>
  legs.reduce((sum, leg) => sum + leg[measure], 0);

function summarise(legs: Leg[], departure: number, call: Call) {
  const seconds = total(legs, 'seconds');
  return {
    lengthInMeters: total(legs, 'metres'),
    travelTimeInSeconds: seconds,
    trafficDelayInSeconds: 0,
    trafficLengthInMeters: 0,
    ...timesOf(call, departure, seconds),
    ...(call.params.get('computeTravelTimeFor') === 'all' && {
      noTrafficTravelTimeInSeconds: seconds,
      historicTrafficTravelTimeInSeconds: seconds,
      liveTrafficIncidentsTravelTimeInSeconds: seconds,
    }),
  };
}

function draw({ points }: Leg, representation: string | null) {
  if (representation === 'summaryOnly') return {};
  if (representation !== 'encodedPolyline') return { points: points.map(toPoint) };
  const path = points.map(({ lat, lon }) => [lat, lon]);
  return { encodedPolyline: encode(path, PRECISION), encodedPolylinePrecision: PRECISION };
}

/** `waypoints` are their places in the request, in the order of the visit. */
function describeRoute(legs: Leg[], waypoints: number[], departure: number, call: Call) {
  const { params } = call;
  return {
    summary: summarise(legs, departure, call),
    legs: legs.map((leg, i) => ({
      summary: {
        ...summarise([leg], departure + total(legs.slice(0, i), 'seconds') * 1000, call),
        originalWaypointIndexAtEndOfLeg: waypoints[i],
      },
      ...draw(leg, params.get('routeRepresentation')),
    })),
    sections: [
      {
        startPointIndex: 0,
        endPointIndex: legs.flatMap(({ points }) => points).length - 1,
        sectionType: 'TRAVEL_MODE',
        travelMode: params.get('travelMode') ?? 'car',
      },
    ],
    guidance: params.has('instructionsType') ? guide(legs, call) : undefined,
  };
}

function roleOf(index: number, count: number): string {
  if (index === 0) return 'Origin';
  return index === count - 1 ? 'Destination' : `Waypoint ${index}`;
}

export function calculateRoute(call: Call): object {
  const { subject, params, world } = call;
  if (subject.includes('circle(')) throw notImplemented('cannot honour circle waypoints');
  const positions = subject.split(':').map(parsePosition);
  refuseUnless(
    positions[1] && positions.length <= MAX_LOCATIONS,
    `A route needs from 2 to ${MAX_LOCATIONS} locations`,
  );
  const travel = readTravel(call, HONOURED);
  const leaveFor = readDeparture(call) ?? Date.now;
  const alternatives = integerParam(call, 'maxAlternatives', 0, 5) ?? 0;
  const isReordered = isOn(call, 'computeBestOrder');
  const isOrderAlone = params.get('routeRepresentation') === 'none';
  refuseUnless(!isReordered || !alternatives, 'computeBestOrder cannot be combined with maxAlternatives');
  refuseUnless(isReordered || !isOrderAlone, 'routeRepresentation=none needs computeBestOrder');

  const given = positions.map((position, i) =>
    matchToMap(world, position, travel.mode, roleOf(i, positions.length)),
  );
  const order = isReordered ? bestOrder(given, travel, world.roads) : Array.from(given.keys()).slice(1, -1);
  const stops = [given[0]!, ...order.map((index) => given[index]!), given.at(-1)!];
  // The API counts waypoints from 0, without the origin.
  const waypoints = order.map((index) => index - 1);
  const routes = isOrderAlone ? undefined : world.roads.routes(stops, travel, alternatives);
  return {
    formatVersion: '0.0.12',
    routes: routes?.map((legs) => describeRoute(legs, waypoints, leaveFor(total(legs, 'seconds')), call)),
    // Against their names, providedIndex is the turn in the visit, and optimizedIndex the place in the request.
    optimizedWaypoints: isReordered
      ? waypoints.map((optimizedIndex, providedIndex) => ({ providedIndex, optimizedIndex }))
      : undefined,
  };
}
