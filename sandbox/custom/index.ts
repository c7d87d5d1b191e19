import { fetchOf, type SandboxFetch } from '../fetch.js';
import { offsetAt } from '../routing/clock.js';
import { gazetteerOf } from './gazetteer.js';
import { readPlaces } from './read-places.js';
import { straightRoads } from './roads.js';
import type { SandboxPlace } from './types.js';

export type { SandboxPlace };

/**
 * Makes a `fetch` that answers as TomTom's APIs do, with no key and no network: `createClient({ fetch })`.
 * Searches find your places and no others. Routes, matrices and ranges work anywhere, in straight lines at a steady speed.
 * With a `timeZone`, such as `Europe/Berlin`, their times are local.
 */
export function createSandbox(
  options: { places?: readonly SandboxPlace[]; timeZone?: string } = {},
): SandboxFetch {
  if (Array.isArray(options)) throw new TypeError('createSandbox takes { places }, and not the list itself');
  const { places, timeZone } = options;
  // An unknown zone is refused now, and not at the first route.
  offsetAt(0, timeZone);
  return fetchOf({ gazetteer: gazetteerOf(readPlaces(places ?? [])), roads: straightRoads, timeZone });
}
