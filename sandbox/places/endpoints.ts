// Places Search v3, as a search of the same places with other names.
import { type Call, dig, listIn, toPosition } from '../call.js';
import type { LatLon } from '../data/format.js';
import { isInBox, metresBetween } from '../geo.js';
import { refuseUnless, Refusal } from '../refusal.js';
import { type Entry, everyOne } from '../search/entry.js';
import type { Filter } from '../search/filters.js';
import { anythingFinder } from '../search/finders.js';
import { rank, search } from '../search/search.js';
import { readAttributes } from './attributes.js';
import { poiTypesOf, suggestionOf, toPlace, typeOf } from './results.js';

function positionAt(json: unknown, ...path: string[]): LatLon | undefined {
  if (dig(json, ...path) === undefined) return undefined;
  const [lon, lat] = listIn(json, ...path);
  return toPosition(lat, lon);
}

function readFilters({ body: { filters }, world }: Call): Filter {
  const oneOf = (name: string, holds: (entry: Entry, value: string) => boolean): Filter => {
    const values = dig(filters, name) === undefined ? undefined : listIn(filters, name).map(String);
    return (entry) => values?.some((value) => holds(entry, value)) ?? true;
  };
  const centre = positionAt(filters, 'geometry', 'center');
  const radius = Number(dig(filters, 'geometry', 'radiusInMeters'));
  refuseUnless(!centre || radius > 0, "A circle needs 'radiusInMeters'");
  const isRectangle = dig(filters, 'geometry', 'type') === 'rectangle';
  const [west = -180, south = -90, east = 180, north = 90] = isRectangle
    ? listIn(filters, 'geometry', 'coordinates').map(Number)
    : [];
  const all: Filter[] = [
    ({ position }) => isInBox(position, { west, south, east, north }),
    oneOf('types', (entry, type) => typeOf(entry) === type),
    oneOf('poiTypes', (entry, id) => poiTypesOf(entry).includes(id)),
    oneOf('countryCodesIso2', (entry, code) => world.gazetteer.isInCountry(entry, code.toUpperCase())),
    ({ position }) => !centre || metresBetween(position, centre) <= radius,
  ];
  return (entry) => all.every((filter) => filter(entry));
}

/** The entries that a body asks for, the best first. */
function find(call: Call, typeahead: boolean, usualCount: number, mostCount: number): Entry[] {
  const { body, world } = call;
  const { query = '', maxResults = usualCount } = body;
  refuseUnless(
    typeof query === 'string' && (query.trim() || (!typeahead && dig(body, 'filters', 'poiTypes'))),
    "'query' must not be empty",
  );
  refuseUnless(
    typeof maxResults === 'number' &&
      Number.isInteger(maxResults) &&
      maxResults >= 1 &&
      maxResults <= mostCount,
    `'maxResults' must be from 1 to ${mostCount}`,
  );
  const filter = readFilters(call);
  const params = new URLSearchParams({ typeahead: String(typeahead) });
  const hits = query.trim()
    ? search({ ...call, subject: query, params }, anythingFinder(call), filter).hits
    : everyOne(world.gazetteer.places.filter(filter));
  if (!hits.length) world.onMiss?.();
  const bias = positionAt(body, 'preferences', 'geometry', 'coordinates');
  return rank(hits, bias)
    .slice(0, maxResults)
    .map(({ entry }) => entry);
}

const originOf = ({ body }: Call) => positionAt(body, 'origin', 'coordinates');

export function suggestPlaces(call: Call): object {
  const pick = readAttributes(call, 'results');
  return {
    results: find(call, true, 5, 10).map((entry) => pick(suggestionOf(entry, call.world, originOf(call)))),
  };
}

export function discoverPlaces(call: Call): object {
  const pick = readAttributes(call, 'results');
  return {
    results: find(call, false, 10, 100).map((entry) => pick(toPlace(entry, call.world, originOf(call)))),
  };
}

export function placeDetails(call: Call): object {
  const pick = readAttributes(call);
  const entry = call.world.gazetteer.findById(call.subject);
  if (!entry) throw new Refusal(404, 'No place has this id', 'NOT_FOUND');
  return pick(toPlace(entry, call.world));
}
