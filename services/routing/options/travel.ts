import {
  type Box,
  type BoxInput,
  choice,
  choices,
  demand,
  excludes,
  flag,
  inBody,
  integer,
  needs,
  option,
  pick,
  readBox,
  readOneOrMany,
  readTime,
  type Rule,
  splitBox,
  type TimeInput,
} from '../../../src/kit.js';
import { consumptionRules, electric } from './consumption.js';
import { plausibleTruck, vehicle } from './vehicle.js';
import { oneKindOfVignette, vignettes } from './vignettes.js';

const areas = inBody(
  option<BoxInput | readonly BoxInput[] | { rectangles: readonly BoxInput[] }, Box[]>((value) =>
    readOneOrMany(pick(value, 'rectangles') ?? value, readBox, '\n'),
  ),
  (boxes) => ({
    rectangles: boxes.flatMap(splitBox).map(([west, south, east, north]) => ({
      southWestCorner: { latitude: south, longitude: west },
      northEastCorner: { latitude: north, longitude: east },
    })),
  }),
);

const thrill = choice(['low', 'normal', 'high']);

export const thrills = {
  /** How hilly a thrilling route should be. */
  hilliness: thrill,
  /** How winding a thrilling route should be. */
  windingness: thrill,
};

/** What routes, EV routes and reachable ranges have in common. */
export const travel = {
  /** What to optimise for. The API's default is `fastest`. */
  routeType: choice(['fastest', 'shortest', 'short', 'eco', 'thrilling']),
  /** How to travel. The API's default is `car`. */
  travelMode: choice(['car', 'truck', 'taxi', 'bus', 'van', 'motorcycle', 'bicycle', 'pedestrian']),
  /** Whether live traffic counts. The API's default is true; false still uses historical speeds. */
  traffic: flag,
  /** When to leave: a time, or `now`. Text without an offset is local to the start. */
  departAt: option<TimeInput | 'now', string>((value) => readTime(value, 'now')),
  /** When to arrive. Text without an offset is local to the end. It cannot be combined with `departAt`. */
  arriveAt: option<TimeInput, string>(readTime),
  /** The kinds of road to avoid. */
  avoid: choices([
    'tollRoads',
    'motorways',
    'ferries',
    'unpavedRoads',
    'carpools',
    'alreadyUsedRoads',
    'borderCrossings',
    'tunnels',
    'carTrains',
    'lowEmissionZones',
  ]),
  /** The areas to avoid, as bounding boxes. */
  avoidAreas: areas,
  ...vignettes,
  /** Adds the settings that the server used. */
  report: choice(['effectiveSettings']),
  ...vehicle,
  /** How many axles the vehicle has. */
  vehicleNumberOfAxles: integer(),
  ...electric,
};

export const travelRules: Rule<typeof travel & typeof thrills>[] = [
  excludes('arriveAt', 'departAt'),
  needs('hilliness', { routeType: 'thrilling' }),
  needs('windingness', { routeType: 'thrilling' }),
  oneKindOfVignette,
  plausibleTruck,
  ...consumptionRules,
];

/** Ranges and EV routes are for motor vehicles alone. */
export const motorised: Rule<typeof travel> = ({ travelMode }) =>
  demand(
    travelMode !== 'bicycle' && travelMode !== 'pedestrian',
    'travelMode',
    `cannot be ${travelMode} here: the API offers this only for motor vehicles`,
  );
