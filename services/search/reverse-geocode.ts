import {
  choice,
  choices,
  defineService,
  flag,
  formatPoint,
  type Numeric,
  option,
  readHeading,
  readNumber,
  readTime,
  sent,
  text,
  type TimeInput,
  toNumber,
} from '../../src/kit.js';
import { entityTypes, withMapcodes } from './options/output.js';
import { reverse, toAddresses } from './options/reverse.js';
import { REVERSE_GEOCODING } from './products.js';

/** The API takes fractions, and up to a whole turn either way. */
const readAnyHeading = (value: unknown) =>
  Math.abs(toNumber(value)) <= 360 ? readNumber(value, -360, 360) : readHeading(value);

/** Returns the address at a point, or `undefined`. */
export const reverseGeocode = defineService({
  name: 'reverseGeocode',
  product: REVERSE_GEOCODING,
  fields: {
    ...reverse,
    /** The direction of travel in degrees, with north at 0. */
    heading: option<Numeric, number>(readAnyHeading),
    /** Adds the speed limit. */
    returnSpeedLimit: flag,
    /** The time for which to give the speed limit. */
    dateTime: option<TimeInput, string>(readTime),
    /** Adds what kind of thing was matched. */
    returnMatchType: flag,
    /** Returns the geography of this kind that holds the point, and not the address. */
    entityType: entityTypes,
    ...withMapcodes,
    /** Adds the class of the road. */
    returnRoadClass: choice(['Functional']),
    /** Leaves these roads out. */
    filter: choice(['BackRoads']),
    /** @deprecated A house number, to learn its side of the street. TomTom is withdrawing it. */
    number: text,
    /** @deprecated Use `returnRoadClass`. */
    returnRoadUse: flag,
    /** @deprecated Limits the results to roads of these uses. TomTom is withdrawing it. */
    roadUse: sent(
      choices(['LimitedAccess', 'Arterial', 'Terminal', 'Ramp', 'Rotary', 'LocalStreet']),
      ({ query }, uses) => {
        if (uses.length) query.roadUse = JSON.stringify(uses);
      },
    ),
  },
  main: 'position',
  first: true,
  path: ({ position }) => ['reverseGeocode', `${formatPoint(position!)}.json`],
  result: toAddresses,
});
