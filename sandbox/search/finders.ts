import type { Call } from '../call.js';
import { coordinateIn } from './coordinate.js';
import { everyOne, type Finder } from './entry.js';

/** Metres around a coordinate in which an address counts as its own. */
const NEAR = 1000;

export const addressFinder =
  ({ world: { gazetteer } }: Call): Finder =>
  (query, matching) => {
    const point = coordinateIn(query);
    return point
      ? everyOne(gazetteer.addressesNear(point, 1, NEAR))
      : gazetteer.findAddresses(query, matching);
  };

export const anythingFinder =
  (call: Call): Finder =>
  (query, matching) => [
    ...call.world.gazetteer.findPlaces(query, matching),
    ...addressFinder(call)(query, matching),
  ];
