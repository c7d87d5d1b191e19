import { type Call, dig, listIn, numberParam, parsePosition } from '../call.js';
import { isInRing, metresBetween } from '../geo.js';
import { insist, Refusal } from '../refusal.js';
import { findById, places } from './catalogue.js';
import { type Entry, everyOne, type Hit } from './entry.js';
import { type Filter, isUruguay, readCentre, readFilter } from './filters.js';
import { findAddresses, findAnything, findPlaces } from './find.js';
import { replyWith, search } from './search.js';
import { matchGeographies } from './text-index.js';
import { keywordsOf } from './words.js';

const withConfidence = ({ confidence }: Hit) => ({ matchConfidence: { score: +confidence.toFixed(4) } });

function replyWithAll(call: Call, entries: Entry[]) {
  const startedAt = Date.now();
  return replyWith(call, { hits: everyOne(entries.filter(readFilter(call))), fuzzyLevel: 1, startedAt });
}

export const fuzzySearch = (call: Call): object => replyWith(call, search(call, findAnything));

export const poiSearch = (call: Call): object => replyWith(call, search(call, findPlaces));

export const categorySearch = (call: Call): object =>
  replyWith(
    call,
    search(call, (query, matching) => findPlaces(query, { ...matching, fields: ['kind'] })),
  );

export const geocode = (call: Call): object => replyWith(call, search(call, findAddresses), withConfidence);

export function nearbySearch(call: Call): object {
  const centre = readCentre(call);
  insist(centre, "'lat' and 'lon' are required");
  const radius = numberParam(call, 'radius', 1, 50_000) ?? 10_000;
  const { summary, results } = replyWithAll(
    call,
    places.filter(({ position }) => metresBetween(position, centre) <= radius),
  );
  return { summary: { ...summary, queryType: 'NEARBY' }, results };
}

export function placeById(call: Call): object {
  const id = call.params.get('entityId');
  insist(id, "'entityId' is required");
  const entry = findById(id);
  return replyWithAll(call, entry ? [entry] : []);
}

function readShape(shape: unknown): Filter {
  if (dig(shape, 'type') === 'CIRCLE') {
    const centre = parsePosition(dig(shape, 'position'));
    const radius = Number(dig(shape, 'radius'));
    insist(radius > 0, 'A circle needs a radius');
    return ({ position }) => metresBetween(position, centre) <= radius;
  }
  insist(dig(shape, 'type') === 'POLYGON', 'A geometry must be a CIRCLE or a POLYGON');
  const ring = listIn(shape, 'vertices').map(parsePosition);
  insist(ring[2], 'A polygon needs at least 3 vertices');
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
  insist(shapes.length, "'geometryList' must not be empty");
  return replyWith(
    call,
    search(call, findAnything, (entry) => shapes.some((holds) => holds(entry))),
  );
}

export function structuredGeocode(call: Call): object {
  const part = (name: string) => call.params.get(name) ?? '';
  insist(part('countryCode'), "'countryCode' is required");
  const isKnown = (area: string) =>
    !area || matchGeographies(keywordsOf(area), { typos: 1, typeahead: false }).length > 0;
  const isHere =
    isUruguay(part('countryCode')) && ['municipality', 'countrySubdivision'].map(part).every(isKnown);
  const street = part('crossStreet')
    ? `${part('streetName')} & ${part('crossStreet')}`
    : `${part('streetName')} ${part('streetNumber')}`;
  const subject = part('streetName') ? street : part('municipalitySubdivision') || part('municipality');
  const composed = { ...call, subject };
  return isHere && subject ? geocode(composed) : replyWithAll(composed, []);
}
