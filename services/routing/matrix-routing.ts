import { progress } from '../../src/client/common.js';
import { defineService } from '../../src/client/define-service.js';
import { choice, choices, type Flag } from '../../src/client/kinds.js';
import { local, option } from '../../src/client/option.js';
import { demand, excludes, required } from '../../src/client/rules.js';
import { readChoice } from '../../src/values/choice.js';
import { type PointsInput, readPoints } from '../../src/values/line.js';
import type { LatLon } from '../../src/values/point.js';
import { readTime, type TimeInput } from '../../src/values/time.js';
import { matrixJob } from './matrix-job.js';
import { vehicle } from './options/vehicle.js';

const MAX_CELLS = 250_000;

const points = required(local(option<PointsInput, LatLon[]>(readPoints)));

/** Gives the distance and time from each origin to each destination, as `[origin][destination]`. */
export const matrixRouting = defineService({
  api: 'routing',
  fields: {
    /** Where the routes start: the rows. */
    origins: points,
    /** Where the routes end: the columns. There may be 250,000 cells. */
    destinations: points,
    /** When to leave: a time, `now`, or the API's default, `any`. */
    departAt: option<TimeInput | 'now' | 'any', string>((value) => readTime(value, 'now', 'any')),
    /** When to arrive: a time, or `any`. Not with `departAt`. */
    arriveAt: excludes(
      option<TimeInput | 'any', string>((value) => readTime(value, 'any')),
      'departAt',
    ),
    /** True means live traffic, departing now unless a time is set. The API's default is historical. */
    traffic: option<Flag | 'live' | 'historical', 'live' | 'historical'>((value) =>
      /true|live/.test(readChoice(value, ['true', 'false', 'live', 'historical'])) ? 'live' : 'historical',
    ),
    /** What to optimise for. The API's default is `fastest`. */
    routeType: choice(['fastest', 'shortest']),
    /** How to travel. The API's default is `car`. */
    travelMode: choice(['car', 'truck', 'pedestrian']),
    /** The kinds of road to keep off. */
    avoid: choices(['tollRoads', 'unpavedRoads']),
    ...vehicle,
    ...progress,
  },
  check({ origins, destinations, traffic, departAt, arriveAt }) {
    demand(
      origins!.length * destinations!.length <= MAX_CELLS,
      'origins',
      'times destinations makes more than 250,000 cells',
    );
    demand(
      traffic !== 'live' || (departAt ?? arriveAt) !== 'any',
      'traffic',
      'cannot be live when the time is any',
    );
  },
  job({ query: options }, { origins, destinations, traffic, arriveAt, onProgress }) {
    if (traffic === 'live' && !arriveAt) options.departAt ??= 'now';
    return matrixJob(origins!, destinations!, options, onProgress);
  },
});
