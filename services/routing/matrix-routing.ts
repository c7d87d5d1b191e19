import {
  bulkOptions,
  choice,
  choices,
  defineBulkService,
  demand,
  excludes,
  expect,
  type Flag,
  integer,
  isSet,
  type LatLon,
  local,
  option,
  type PointsInput,
  readChoice,
  readPoints,
  readTime,
  required,
  type TimeInput,
  type Values,
} from '../../src/kit.js';
import { matrixJob } from './matrix/job.js';
import { JOB_CELLS } from './matrix/tiles.js';
import type { MatrixCell } from './matrix/types.js';
import { plausibleTruck, vehicle } from './options/vehicle.js';
import { MATRIX } from './products.js';

const MAX_CELLS = 250_000;

function readSide(value: unknown): LatLon[] {
  const count = Array.isArray(value) ? value.length : 1;
  expect(count <= MAX_CELLS, 'at most 250,000 points', count);
  return readPoints(value);
}

const points = required(local(option<PointsInput, LatLon[]>(readSide)));

/** Returns the distance and time from each origin to each destination, as `[origin][destination]`. */
export const matrixRouting = defineBulkService({
  name: 'matrixRouting',
  product: MATRIX,
  fields: {
    /** Where the routes start: the rows. */
    origins: points,
    /** Where the routes end: the columns. There may be 250,000 cells. */
    destinations: points,
    /** When to leave: a time, `now`, or the API's default, `any`. */
    departAt: option<TimeInput | 'now' | 'any', string>((value) => readTime(value, 'now', 'any')),
    /** When to arrive: a time, or `any`. It cannot be combined with `departAt`. */
    arriveAt: option<TimeInput | 'any', string>((value) => readTime(value, 'any')),
    /** True means live traffic, departing now unless a time is set. The API's default is historical. */
    traffic: option<Flag | 'live' | 'historical', 'live' | 'historical'>((value) =>
      /true|live/.test(readChoice(value, ['true', 'false', 'live', 'historical'])) ? 'live' : 'historical',
    ),
    /** What to optimise for. The API's default is `fastest`. */
    routeType: choice(['fastest', 'shortest']),
    /** How to travel. The API's default is `car`. */
    travelMode: choice(['car', 'truck', 'pedestrian']),
    /** The kinds of road to avoid. */
    avoid: choices(['tollRoads', 'unpavedRoads']),
    ...vehicle,
    /** The most cells in one job. The default, 2,500, works on every plan. More needs an Enterprise plan, and works only for the fastest routes by car or truck with no other options. */
    maxCells: local(integer(1)),
    ...bulkOptions<MatrixCell, [origin: number, destination: number]>(),
  },
  rules: [
    excludes('arriveAt', 'departAt'),
    plausibleTruck,
    ({ origins, destinations }) =>
      demand(
        origins!.length * destinations!.length <= MAX_CELLS,
        'origins',
        'times destinations makes more than 250,000 cells',
      ),
    ({ traffic, departAt, arriveAt }) =>
      demand(
        traffic !== 'live' || (departAt ?? arriveAt) !== 'any',
        'traffic',
        'cannot be live when the time is any',
      ),
  ],
  job({ query }, values) {
    const { origins, destinations, traffic, arriveAt, maxCells = JOB_CELLS } = values;
    const options: Values = {};
    for (const name in query) if (isSet(query[name])) options[name] = query[name];
    if (traffic === 'live' && !arriveAt) options.departAt ??= 'now';
    return matrixJob({ ...values, origins: origins!, destinations: destinations!, maxCells, options });
  },
});
