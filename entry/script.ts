// The entry of the script-tag builds. A page's `tomtom` may hold the map of TomTom's v4, so it is added to.
import { tomtom as ours } from './namespace.js';

type Namespace = Record<string, unknown>;

/** That map reads its key from the setters that ours replace. */
const KEY_SETTERS = ['key', 'searchKey', 'routingKey', 'trafficKey'] as const;

function addTo(existing: Namespace): Namespace {
  const replaced = { ...existing };
  Object.assign(existing, ours);
  for (const name of KEY_SETTERS) {
    const theirs = replaced[name];
    if (typeof theirs !== 'function') continue;
    existing[name] = (...args: [key: string | null]): unknown => {
      ours[name](...args);
      return theirs.apply(existing, args);
    };
  }
  return existing;
}

const scope = globalThis as Namespace;
// An element with the id "tomtom" is a global too, but no own one.
const existing = Object.hasOwn(scope, 'tomtom') && (scope.tomtom as Namespace | undefined);
scope.tomtom = existing ? addTo(existing) : ours;
