import type { Feature, Polygon } from 'geojson';
import { defineService } from '../../src/client/define-service.js';
import { decimal, point } from '../../src/client/kinds.js';
import { local } from '../../src/client/option.js';
import { demand, needs, required } from '../../src/client/rules.js';
import { formatPoint } from '../../src/values/point.js';
import { combustion, ELECTRIC_CURVE, FUEL_CURVE } from './options/consumption.js';
import { thrills, travel } from './options/travel.js';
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
  /** Seconds of travel. Set exactly one budget. */
  timeBudgetInSec: decimal(),
  /** Metres of travel. */
  distanceBudgetInMeters: decimal(),
  /** Litres to spend. It needs the fuel curve. */
  fuelBudgetInLiters: needs(decimal(), FUEL_CURVE),
  /** kWh to spend. It needs the electric curve. */
  energyBudgetInkWh: needs(decimal(), ELECTRIC_CURVE),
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

/** Gives the area that can be reached from a point within a budget, as a GeoJSON polygon. */
export const reachableRange = defineService({
  api: 'routing',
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
  check(values) {
    const names = Object.keys(budgets) as (keyof typeof budgets)[];
    const chosen = names.filter((name) => values[name] !== undefined);
    demand(
      chosen.length === 1,
      chosen[1] ?? 'timeBudgetInSec',
      `is a budget, and exactly one must be set: ${names.join(', ')}`,
    );
  },
  path: ({ origin }) => ['calculateReachableRange', formatPoint(origin!), 'json'],
  result: toPolygon,
});
