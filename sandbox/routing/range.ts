import concaveman from 'concaveman';
import { type Call, numberParam, parsePosition } from '../call.js';
import { between } from '../geo.js';
import { insist } from '../refusal.js';
import { readDeparture } from './clock.js';
import { flood } from './paths.js';
import { engineError, matchToMap, toPoint } from './points.js';
import { ANY, readProfile } from './profile.js';

/** Degrees: the outline does not dip between streets that are a block or two apart. */
const SHORTEST_SIDE = 0.002;

export function reachableRange(call: Call): object {
  const origin = parsePosition(call.subject);
  const travelMode = call.params.get('travelMode');
  insist(
    travelMode !== 'bicycle' && travelMode !== 'pedestrian',
    `Invalid travelMode for a range: ${travelMode}`,
  );
  insist(
    !call.params.getAll('avoid').includes('alreadyUsedRoads'),
    'Invalid avoid for a range: alreadyUsedRoads',
  );
  const profile = readProfile(call, {
    timeBudgetInSec: ANY,
    distanceBudgetInMeters: ANY,
    maxFerryLengthInMeters: ANY,
  });
  readDeparture(call);
  const time = numberParam(call, 'timeBudgetInSec', 0, 1e9);
  const distance = numberParam(call, 'distanceBudgetInMeters', 0, 1e9);
  insist((time === undefined) !== (distance === undefined), 'Exactly one budget must be set');
  const [measure, budget] =
    time === undefined ? (['metres', distance!] as const) : (['seconds', time] as const);

  const start = matchToMap(origin, profile.mode, 'Origin');
  const points: number[][] = [];
  for (const reach of flood([start], profile, (next) => next[measure] <= budget)) {
    const { position, leaving } = reach.node;
    points.push([position.lon, position.lat]);
    for (const edge of leaving) {
      // The budget runs out in the middle of a block.
      const share = (budget - reach[measure]) / (measure === 'metres' ? edge.metres : profile.seconds(edge));
      if (!(share < 1 && profile.cost(edge) < Infinity)) continue;
      const { lat, lon } = between(position, edge.to.position, share);
      points.push([lon, lat]);
    }
  }
  const outline = points[2] ? concaveman(points, 2, SHORTEST_SIDE).slice(0, -1) : [];
  if (!outline[2]) throw engineError('NO_RANGE_FOUND', 'the budget reaches too little to enclose an area');
  return {
    formatVersion: '0.0.1',
    reachableRange: {
      center: toPoint(start.position),
      boundary: outline.map(([longitude, latitude]) => ({ latitude, longitude })),
    },
  };
}
