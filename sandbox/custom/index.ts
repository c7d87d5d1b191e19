import { fetchOf, type SandboxFetch } from '../fetch.js';
import { gazetteerOf } from './gazetteer.js';
import { readPlaces } from './read-places.js';
import { straightRoads } from './roads.js';
import type { SandboxPlace } from './types.js';

export type { SandboxPlace };

/**
 * Makes a `fetch` that answers as TomTom's APIs do, with no key and no network: `createClient({ fetch })`.
 * Searches find your places and no others. Routes, matrices and ranges work anywhere, in straight lines at a steady speed.
 */
export function createSandbox(options: { places?: readonly SandboxPlace[] } = {}): SandboxFetch {
  if (Array.isArray(options)) throw new TypeError('createSandbox takes { places }, and not the list itself');
  return fetchOf({ gazetteer: gazetteerOf(readPlaces(options.places ?? [])), roads: straightRoads });
}
