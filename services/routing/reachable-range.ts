import type { Feature, Polygon } from 'geojson';
import {
  decimal,
  defineService,
  demand,
  formatPoint,
  local,
  needs,
  point,
  required,
  type Rule,
  subject,
} from '../../src/kit.js';
import { combustion, ELECTRIC_CURVE, FUEL_CURVE } from './options/consumption.js';
import { motorised, thrills, travel, travelRules } from './options/travel.js';
import { ROUTING } from './products.js';
import { toPosition } from './routes.js';
import type { LatitudeLongitude, Report } from './types.js';

export type ReachableRange = Feature<
  Polygon,
  { center: LatitudeLongitude; formatVersion: string; report?: Report }
>;

interface RangeReply {
  formatVersion: string;
  reachableRange: { center: LatitudeLongitude; boundary: LatitudeLongitude[] };
}

const budgets = {
  /** The budget in seconds of travel. Set exactly one of the four budgets. */
  timeBudgetInSec: subject(decimal()),
  /** The budget in metres of travel. */
  distanceBudgetInMeters: subject(decimal()),
  /** The budget in litres of fuel. It needs `constantSpeedConsumptionInLitersPerHundredkm`. */
  fuelBudgetInLiters: subject(decimal()),
  /** The budget in kWh. It needs `constantSpeedConsumptionInkWhPerHundredkm`. */
  energyBudgetInkWh: subject(decimal()),
};

const oneBudget: Rule<typeof budgets> = (values) => {
  const names = Object.keys(budgets) as (keyof typeof budgets)[];
  const chosen = names.filter((name) => values[name] !== undefined);
  demand(
    chosen.length === 1,
    chosen[1] ?? 'timeBudgetInSec',
    `is a budget, and exactly one must be set: ${names.join(', ')}`,
  );
};

function toPolygon({ reachableRange: { boundary, ...range }, ...extras }: RangeReply): ReachableRange {
  const ring = boundary.map(toPosition);
  if (String(ring[0]) !== String(ring.at(-1))) ring.push([...ring[0]!]);
  return {
    type: 'Feature',
    geometry: { type: 'Polygon', coordinates: [ring] },
    properties: { ...extras, ...range },
  };
}

/** Returns the area that can be reached from a point within a budget, as a GeoJSON polygon. It is not available for cycling or walking. */
export const reachableRange = defineService({
  name: 'reachableRange',
  product: ROUTING,
  fields: {
    /** Where the travel starts. */
    origin: required(local(point)),
    ...budgets,
    /** The longest ferry crossing to allow. */
    maxFerryLengthInMeters: decimal(),
    ...travel,
    ...thrills,
    ...combustion,
  },
  rules: [
    needs('fuelBudgetInLiters', FUEL_CURVE),
    needs('energyBudgetInkWh', ELECTRIC_CURVE),
    oneBudget,
    ...travelRules,
    motorised,
    ({ avoid }) =>
      demand(!avoid?.includes('alreadyUsedRoads'), 'avoid', 'cannot hold alreadyUsedRoads in a range'),
  ],
  path: ({ origin }) => ['calculateReachableRange', formatPoint(origin!), 'json'],
  result: toPolygon,
});
