import { encode } from '@googlemaps/polyline-codec';
import { type Call, integerParam, isOn, parsePosition } from '../call.js';
import { insist, notImplemented } from '../refusal.js';
import { findRoutes } from './alternatives.js';
import { bestOrder } from './best-order.js';
import { readDeparture, timesOf } from './clock.js';
import { guide } from './guidance.js';
import { type Leg, total } from './legs.js';
import { matchToMap, toPoint } from './points.js';
import { ANY, type Profile, readProfile } from './profile.js';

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

function summarise(legs: Leg[], departure: number, { params }: Call) {
  const seconds = total(legs, 'seconds');
  return {
    lengthInMeters: total(legs, 'metres'),
    travelTimeInSeconds: seconds,
    trafficDelayInSeconds: 0,
    trafficLengthInMeters: 0,
    ...timesOf(departure, seconds),
    ...(params.get('computeTravelTimeFor') === 'all' && {
      noTrafficTravelTimeInSeconds: seconds,
      historicTrafficTravelTimeInSeconds: seconds,
      liveTrafficIncidentsTravelTimeInSeconds: seconds,
    }),
  };
}

function draw({ nodes }: Leg, representation: string | null) {
  if (representation === 'summaryOnly') return {};
  if (representation !== 'encodedPolyline') return { points: nodes.map(({ position }) => toPoint(position)) };
  const path = nodes.map(({ position }) => [position.lat, position.lon]);
  return { encodedPolyline: encode(path, PRECISION), encodedPolylinePrecision: PRECISION };
}

/** `waypoints` are their places in the request, in the order of the visit. */
function describeRoute(legs: Leg[], waypoints: number[], departure: number, profile: Profile, call: Call) {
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
        endPointIndex: legs.flatMap(({ nodes }) => nodes).length - 1,
        sectionType: 'TRAVEL_MODE',
        travelMode: params.get('travelMode') ?? 'car',
      },
    ],
    guidance: params.has('instructionsType') ? guide(legs, profile, params) : undefined,
  };
}

function roleOf(index: number, count: number): string {
  if (index === 0) return 'Origin';
  return index === count - 1 ? 'Destination' : `Waypoint ${index}`;
}

export function calculateRoute(call: Call): object {
  const { subject, params } = call;
  if (subject.includes('circle(')) throw notImplemented('cannot honour circle waypoints');
  const positions = subject.split(':').map(parsePosition);
  insist(
    positions[1] && positions.length <= MAX_LOCATIONS,
    `A route needs from 2 to ${MAX_LOCATIONS} locations`,
  );
  const profile = readProfile(call, HONOURED);
  const leaveFor = readDeparture(call) ?? Date.now;
  const alternatives = integerParam(call, 'maxAlternatives', 0, 5) ?? 0;
  const isReordered = isOn(call, 'computeBestOrder');
  const isOrderAlone = params.get('routeRepresentation') === 'none';
  insist(!isReordered || !alternatives, 'computeBestOrder cannot be combined with maxAlternatives');
  insist(isReordered || !isOrderAlone, 'routeRepresentation=none needs computeBestOrder');

  const given = positions.map((position, i) =>
    matchToMap(position, profile.mode, roleOf(i, positions.length)),
  );
  const order = isReordered ? bestOrder(given, profile) : Array.from(given.keys()).slice(1, -1);
  const stops = [given[0]!, ...order.map((index) => given[index]!), given.at(-1)!];
  // The API counts waypoints from 0, without the origin.
  const waypoints = order.map((index) => index - 1);
  const routes = isOrderAlone ? undefined : findRoutes(stops, profile, alternatives);
  return {
    formatVersion: '0.0.12',
    routes: routes?.map((legs) =>
      describeRoute(legs, waypoints, leaveFor(total(legs, 'seconds')), profile, call),
    ),
    // Against their names, providedIndex is the turn in the visit, and optimizedIndex the place in the request.
    optimizedWaypoints: isReordered
      ? waypoints.map((optimizedIndex, providedIndex) => ({ providedIndex, optimizedIndex }))
      : undefined,
  };
}
