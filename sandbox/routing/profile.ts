import { type Call, dig, integerParam, listIn, routingPosition } from '../call.js';
import type { Mode } from '../data/format.js';
import { type Box, crossesBox } from '../geo.js';
import { insist, notImplemented } from '../refusal.js';
import type { Edge } from './network.js';

/** How one call travels. */
export interface Profile {
  mode: Mode;
  seconds(this: void, edge: Edge): number;
  /** What the route minimises. Infinite where it may not go. */
  cost(this: void, edge: Edge): number;
  /** No metre costs less. */
  leastCostPerMetre: number;
}

/** Assumed km/h, with stops at junctions, as the data holds no measured speeds. */
const SPEEDS = { car: 40, bicycle: 15, pedestrian: 5 };
const CAR_SPEEDS: Record<string, number> = { primary: 40, secondary: 32, tertiary: 26, residential: 20 };
const SLOW_ROAD = 12;
/** The API avoids a kind of road where it can, and uses it where it must. */
const AVOIDED = 50;
const MAX_AREAS = 10;

/** The values that the sandbox honours, by option. */
export type Honoured = Record<string, RegExp>;

export const ANY = /^/;

const TRAVEL: Honoured = {
  key: ANY,
  travelMode: /^(car|truck|van|taxi|bicycle|pedestrian)$/,
  routeType: /^(fastest|shortest)$/,
  // Live traffic is that of roads with no delay.
  traffic: /^(true|false|live|historical)$/,
  // The city has no ferries, borders and the like, so every route avoids them.
  avoid: /^(?!alreadyUsedRoads)/,
  vehicleMaxSpeed: ANY,
  vehicleEngineType: ANY,
  departAt: ANY,
  // The data has no limits on these, so no road is closed by them.
  vehicleWeight: ANY,
  vehicleAxleWeight: ANY,
  vehicleNumberOfAxles: ANY,
  vehicleLength: ANY,
  vehicleWidth: ANY,
  vehicleHeight: ANY,
  vehicleCommercial: ANY,
  vehicleLoadType: ANY,
  vehicleAdrTunnelRestrictionCode: ANY,
};

function readAreas({ body }: Call): Box[] {
  const rectangles = body.avoidAreas ? listIn(body, 'avoidAreas', 'rectangles') : [];
  insist(rectangles.length <= MAX_AREAS, `At most ${MAX_AREAS} rectangles can be avoided`);
  return rectangles.map((rectangle) => {
    const { lat: south, lon: west } = routingPosition(dig(rectangle, 'southWestCorner'));
    const { lat: north, lon: east } = routingPosition(dig(rectangle, 'northEastCorner'));
    return { south, west, north, east };
  });
}

/** Answers 501 for any option that is neither about travel nor among `others`. */
export function readProfile(call: Call, others: Honoured): Profile {
  const { params, body } = call;
  const honoured = new Map(Object.entries({ ...TRAVEL, ...others }));
  for (const [name, value] of params) {
    if (!honoured.get(name)?.test(value)) throw notImplemented(`cannot honour ${name}=${value}`);
  }
  const unknown = Object.keys(body).find((name) => name !== 'avoidAreas');
  if (unknown) throw notImplemented(`cannot honour ${unknown}`);

  const travelMode = params.get('travelMode');
  const mode = travelMode === 'bicycle' || travelMode === 'pedestrian' ? travelMode : 'car';
  const topSpeed = Math.min(SPEEDS[mode], integerParam(call, 'vehicleMaxSpeed', 0, 250) || Infinity);
  const isShortest = params.get('routeType') === 'shortest';
  const avoid = params.getAll('avoid');
  const areas = readAreas(call);

  const isBarred = ({ from, to }: Edge) => areas.some((area) => crossesBox(from.position, to.position, area));
  const seconds = ({ metres, way }: Edge) => {
    const roadSpeed =
      mode === 'car' ? Math.min(CAR_SPEEDS[way.kind] ?? SLOW_ROAD, way.limit ?? Infinity) : Infinity;
    return (metres * 3.6) / Math.min(topSpeed, roadSpeed);
  };
  return {
    mode,
    seconds,
    leastCostPerMetre: isShortest ? 1 : 3.6 / topSpeed,
    cost(edge) {
      const { way, modes } = edge;
      if (!modes.includes(mode) || isBarred(edge)) return Infinity;
      const penalty = way.avoids?.some((kind) => avoid.includes(kind)) ? AVOIDED : 1;
      return (isShortest ? edge.metres : seconds(edge)) * penalty;
    },
  };
}
