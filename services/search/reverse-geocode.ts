import { defineService } from '../../src/client/define-service.js';
import { choice, choices, decimal, flag, text } from '../../src/client/kinds.js';
import { option, sent } from '../../src/client/option.js';
import { formatPoint } from '../../src/values/point.js';
import { readTime, type TimeInput } from '../../src/values/time.js';
import { entityTypes, withMapcodes } from './options/output.js';
import { reverse, toAddresses } from './options/reverse.js';

/** Gives the address at a point, or `undefined`. */
export const reverseGeocode = defineService({
  api: 'search',
  fields: {
    ...reverse,
    /** The direction of travel in degrees, from -360 to 360, with north at 0. */
    heading: decimal(-360, 360),
    /** Adds the speed limit. */
    returnSpeedLimit: flag,
    /** The time for which to give the speed limit. */
    dateTime: option<TimeInput, string>(readTime),
    /** Adds what kind of thing was matched. */
    returnMatchType: flag,
    /** Gives the geography of this kind that holds the point, and not the address. */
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
    /** @deprecated Keeps to roads of these uses. TomTom is withdrawing it. */
    roadUse: sent(
      choices(['LimitedAccess', 'Arterial', 'Terminal', 'Ramp', 'Rotary', 'LocalStreet']),
      ({ query }, uses) => uses[0] && (query.roadUse = JSON.stringify(uses)),
    ),
  },
  first: true,
  path: ({ position }) => ['reverseGeocode', `${formatPoint(position!)}.json`],
  result: toAddresses,
});
