import { type Call, dig, listIn, numberParam, parsePosition } from '../call.js';
import { isInRing, metresBetween } from '../geo.js';
import { refuseUnless, Refusal } from '../refusal.js';
import { type Entry, everyOne, type Hit } from './entry.js';
import { type Filter, readCentre, readFilter } from './filters.js';
import { addressFinder, anythingFinder } from './finders.js';
import { replyWith, search } from './search.js';

/** One that was given with a place of the user's own stays. */
const withConfidence = ({ entry, confidence }: Hit, { world }: Call) => ({
  matchConfidence: world.gazetteer.describe(entry).matchConfidence ?? { score: +confidence.toFixed(4) },
});

function replyWithAll(call: Call, entries: Entry[]) {
  const startedAt = Date.now();
  return replyWith(call, { hits: everyOne(entries.filter(readFilter(call))), fuzzyLevel: 1, startedAt });
}

export const fuzzySearch = (call: Call): object => replyWith(call, search(call, anythingFinder(call)));

export const poiSearch = (call: Call): object =>
  replyWith(call, search(call, call.world.gazetteer.findPlaces));

export const categorySearch = (call: Call): object =>
  replyWith(
    call,
    search(call, (query, matching) =>
      call.world.gazetteer.findPlaces(query, { ...matching, isByKind: true }),
    ),
  );

export const geocode = (call: Call): object =>
  replyWith(call, search(call, addressFinder(call)), withConfidence);

export function nearbySearch(call: Call): object {
  const centre = readCentre(call);
  refuseUnless(centre, "'lat' and 'lon' are required");
  const radius = numberParam(call, 'radius', 1, 50_000) ?? 10_000;
  const { summary, results } = replyWithAll(
    call,
    call.world.gazetteer.places.filter(({ position }) => metresBetween(position, centre) <= radius),
  );
  return { summary: { ...summary, queryType: 'NEARBY' }, results };
}

export function placeById(call: Call): object {
  const id = call.params.get('entityId');
  refuseUnless(id, "'entityId' is required");
  const entry = call.world.gazetteer.findById(id);
  return replyWithAll(call, entry ? [entry] : []);
}

function readShape(shape: unknown): Filter {
  if (dig(shape, 'type') === 'CIRCLE') {
    const centre = parsePosition(dig(shape, 'position'));
    const radius = Number(dig(shape, 'radius'));
    refuseUnless(radius > 0, 'A circle needs a radius');
    return ({ position }) => metresBetween(position, centre) <= radius;
  }
  refuseUnless(dig(shape, 'type') === 'POLYGON', 'A geometry must be a CIRCLE or a POLYGON');
  const ring = listIn(shape, 'vertices').map(parsePosition);
  refuseUnless(ring[2], 'A polygon needs at least 3 vertices');
  return ({ position }) => isInRing(position, ring);
}

function readGeometries({ params, body }: Call): unknown {
  try {
    return params.has('geometryList') ? { geometryList: JSON.parse(params.get('geometryList')!) } : body;
  } catch {
    throw new Refusal(400, "'geometryList' is not JSON");
  }
}

export function geometrySearch(call: Call): object {
  const shapes = listIn(readGeometries(call), 'geometryList').map(readShape);
  refuseUnless(shapes.length, "'geometryList' must not be empty");
  return replyWith(
    call,
    search(call, anythingFinder(call), (entry) => shapes.some((holds) => holds(entry))),
  );
}

export function structuredGeocode(call: Call): object {
  const part = (name: string) => call.params.get(name) ?? '';
  refuseUnless(part('countryCode'), "'countryCode' is required");
  const params = new URLSearchParams(call.params);
  params.set('countrySet', part('countryCode'));
  const composed = { ...call, params, subject: call.world.gazetteer.queryOf(part) };
  return composed.subject ? geocode(composed) : replyWithAll(composed, []);
}
