import { type Call, dig, integerParam, listIn, routingPosition } from '../call.js';
import type { Box } from '../geo.js';
import { refuseUnless, notImplemented } from '../refusal.js';
import type { Travel } from '../world.js';

/** Assumed km/h. */
const SPEEDS = { car: 40, bicycle: 15, pedestrian: 5 };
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
  // A sandbox has no ferries, borders and the like, so every route avoids them.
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
  refuseUnless(rectangles.length <= MAX_AREAS, `At most ${MAX_AREAS} rectangles can be avoided`);
  return rectangles.map((rectangle) => {
    const { lat: south, lon: west } = routingPosition(dig(rectangle, 'southWestCorner'));
    const { lat: north, lon: east } = routingPosition(dig(rectangle, 'northEastCorner'));
    return { south, west, north, east };
  });
}

/** Answers 501 for any option that is neither about travel nor among `others`. */
export function readTravel(call: Call, others: Honoured): Travel {
  const { params, body } = call;
  const honoured = new Map(Object.entries({ ...TRAVEL, ...others }));
  for (const [name, value] of params) {
    if (!honoured.get(name)?.test(value)) throw notImplemented(`cannot honour ${name}=${value}`);
  }
  const unknown = Object.keys(body).find((name) => name !== 'avoidAreas');
  if (unknown) throw notImplemented(`cannot honour ${unknown}`);

  const travelMode = params.get('travelMode');
  const mode = travelMode === 'bicycle' || travelMode === 'pedestrian' ? travelMode : 'car';
  return {
    mode,
    topSpeed: Math.min(SPEEDS[mode], integerParam(call, 'vehicleMaxSpeed', 0, 250) || Infinity),
    isShortest: params.get('routeType') === 'shortest',
    avoid: params.getAll('avoid'),
    areas: readAreas(call),
  };
}
