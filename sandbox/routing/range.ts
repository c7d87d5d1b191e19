import { type Call, numberParam, parsePosition } from '../call.js';
import { refuseUnless } from '../refusal.js';
import { readDeparture } from './clock.js';
import { engineError, matchToMap, toPoint } from './points.js';
import { ANY, readTravel } from './travel.js';

export function reachableRange(call: Call): object {
  const origin = parsePosition(call.subject);
  const travelMode = call.params.get('travelMode');
  refuseUnless(
    travelMode !== 'bicycle' && travelMode !== 'pedestrian',
    `Invalid travelMode for a range: ${travelMode}`,
  );
  refuseUnless(
    !call.params.getAll('avoid').includes('alreadyUsedRoads'),
    'Invalid avoid for a range: alreadyUsedRoads',
  );
  const travel = readTravel(call, {
    timeBudgetInSec: ANY,
    distanceBudgetInMeters: ANY,
    maxFerryLengthInMeters: ANY,
  });
  readDeparture(call);
  const time = numberParam(call, 'timeBudgetInSec', 0, 1e9);
  const distance = numberParam(call, 'distanceBudgetInMeters', 0, 1e9);
  refuseUnless((time === undefined) !== (distance === undefined), 'Exactly one budget must be set');
  const [measure, budget] =
    time === undefined ? (['metres', distance!] as const) : (['seconds', time] as const);

  const start = matchToMap(call.world, origin, travel.mode, 'Origin');
  const outline = call.world.roads.outline(start, travel, measure, budget);
  if (!outline[2]) throw engineError('NO_RANGE_FOUND', 'the budget reaches too little to enclose an area');
  return {
    formatVersion: '0.0.1',
    reachableRange: { center: toPoint(start), boundary: outline.map(toPoint) },
  };
}
