import { encode } from '@googlemaps/polyline-codec';
import { type Call, parsePosition } from '../call.js';
import { insist, notImplemented } from '../refusal.js';
import { readDeparture, timesOf } from './clock.js';
import { guide } from './guidance.js';
import type { Edge, Node } from './network.js';
import { effortOf, findPath } from './paths.js';
import { engineError, matchToMap, toPoint } from './points.js';
import { ANY, readProfile } from './profile.js';

export interface Leg {
  edges: Edge[];
  /** At least two, so that a leg that goes nowhere is still a line. */
  nodes: Node[];
  metres: number;
  seconds: number;
}

const MAX_LOCATIONS = 152;
const PRECISION = 5;

const HONOURED = {
  arriveAt: ANY,
  instructionsType: /^(coded|text|tagged)$/,
  language: ANY,
  routeRepresentation: /^(polyline|encodedPolyline|summaryOnly)$/,
  sectionType: /^travelMode$/,
  maxAlternatives: /^0$/,
  computeBestOrder: /^false$/,
  computeTravelTimeFor: /^none$/,
  arrivalSidePreference: /^anySide$/,
};

const total = (legs: Leg[], measure: 'metres' | 'seconds') =>
  legs.reduce((sum, leg) => sum + leg[measure], 0);

const summarise = (legs: Leg[], departure: number) => ({
  lengthInMeters: total(legs, 'metres'),
  travelTimeInSeconds: total(legs, 'seconds'),
  trafficDelayInSeconds: 0,
  trafficLengthInMeters: 0,
  ...timesOf(departure, total(legs, 'seconds')),
});

function draw({ nodes }: Leg, representation: string | null) {
  if (representation === 'summaryOnly') return {};
  if (representation !== 'encodedPolyline') return { points: nodes.map(({ position }) => toPoint(position)) };
  const path = nodes.map(({ position }) => [position.lat, position.lon]);
  return { encodedPolyline: encode(path, PRECISION), encodedPolylinePrecision: PRECISION };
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

  const stops = positions.map((position, i) =>
    matchToMap(position, profile.mode, !i ? 'Origin' : positions[i + 1] ? `Waypoint ${i}` : 'Destination'),
  );
  const legs = stops.slice(1).map((end, previous): Leg => {
    const start = stops[previous]!;
    const edges = findPath(start, end, profile);
    if (!edges) throw engineError('NO_ROUTE_FOUND', 'the avoided areas leave no way through');
    const { metres, seconds } = effortOf(edges, profile);
    const nodes = [start, ...edges.slice(0, -1).map(({ to }) => to), end];
    return { edges, nodes, metres: Math.round(metres), seconds: Math.round(seconds) };
  });

  const departure = leaveFor(total(legs, 'seconds'));
  const route = {
    summary: summarise(legs, departure),
    legs: legs.map((leg, i) => ({
      summary: summarise([leg], departure + total(legs.slice(0, i), 'seconds') * 1000),
      ...draw(leg, params.get('routeRepresentation')),
    })),
    sections: [
      {
        startPointIndex: 0,
        endPointIndex: legs.flatMap(({ nodes }) => nodes).length - 1,
        sectionType: 'TRAVEL_MODE',
        travelMode: profile.mode,
      },
    ],
    guidance: params.has('instructionsType') ? guide(legs, profile, params) : undefined,
  };
  return { formatVersion: '0.0.12', routes: [route] };
}
