import { choice, choices, countries, flag, integer } from '../../../src/client/kinds.js';
import { inBody, isSet, option, sent } from '../../../src/client/option.js';
import { demand, excludes, needs } from '../../../src/client/rules.js';
import { type Box, type BoxInput, readBox, splitBox } from '../../../src/values/box.js';
import { readList } from '../../../src/values/choice.js';
import { pick } from '../../../src/values/expect.js';
import { readTime, type TimeInput } from '../../../src/values/time.js';
import { electric } from './consumption.js';
import { vehicle } from './vehicle.js';

const areas = inBody(
  option<readonly BoxInput[] | { rectangles: readonly BoxInput[] }, Box[]>((value) =>
    readList(pick(value, 'rectangles') ?? value, readBox, '\n'),
  ),
  (boxes) => ({
    rectangles: boxes.flatMap(splitBox).map(([west, south, east, north]) => ({
      southWestCorner: { latitude: south, longitude: west },
      northEastCorner: { latitude: north, longitude: east },
    })),
  }),
);

const thrill = needs(choice(['low', 'normal', 'high']), 'routeType=thrilling');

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
  /** When to arrive. Text without an offset is local to the end. Not with `departAt`. */
  arriveAt: excludes(option<TimeInput, string>(readTime), 'departAt'),
  /** The kinds of road to keep off. */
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
  /** The boxes to keep out of. */
  avoidAreas: areas,
  /** The countries, by three-letter code, whose vignette roads to keep off. */
  avoidVignette: inBody(countries),
  /** The only countries whose vignette roads may be used; an empty list avoids all. Not with `avoidVignette`. */
  allowVignette: sent(countries, (draft, codes, name, values) => {
    demand(!isSet(values.avoidVignette), name, 'cannot be combined with avoidVignette');
    (draft.body ??= {})[name] = codes;
  }),
  /** Adds the settings that the server used. */
  report: choice(['effectiveSettings']),
  ...vehicle,
  /** How many axles the vehicle has. */
  vehicleNumberOfAxles: integer(),
  ...electric,
};
