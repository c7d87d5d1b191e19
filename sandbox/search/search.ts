import { type Call, integerParam, isOn } from '../call.js';
import type { LatLon } from '../data/format.js';
import { metresBetween } from '../geo.js';
import { refuseUnless } from '../refusal.js';
import { coordinateIn } from './coordinate.js';
import { type Entry, everyOne, type Finder, type Hit } from './entry.js';
import { type Filter, readBias, readFilter } from './filters.js';
import { resultOf } from './results.js';
import { wordsOf } from './words.js';

/** At this distance from the bias, a place has lost half of what nearness can add to its score. */
const HALF_NEARNESS = 1000;
const NEARNESS = 1.5;

export interface Found {
  hits: Hit[];
  fuzzyLevel: number;
  startedAt: number;
}

/** Matches the query exactly and, while that finds nothing, with more and more typos. */
export function search(call: Call, find: Finder, also: Filter = () => true): Found {
  const startedAt = Date.now();
  const { subject, params } = call;
  const filter = readFilter(call);
  const keep = (hits: Hit[]) => hits.filter(({ entry }) => filter(entry) && also(entry));
  const lowest = integerParam(call, 'minFuzzyLevel', 1, 4) ?? 1;
  const highest = integerParam(call, 'maxFuzzyLevel', 1, 4) ?? Math.max(lowest, 2);
  refuseUnless(lowest <= highest, "'minFuzzyLevel' must not be above 'maxFuzzyLevel'");
  if (!subject.trim()) {
    refuseUnless(
      params.has('categorySet') || params.has('brandSet'),
      'The query is empty, and no category or brand is set',
    );
    return { hits: keep(everyOne(call.world.gazetteer.places)), fuzzyLevel: 1, startedAt };
  }
  for (const typos of [0, 1, 2].slice(lowest > 1 ? 1 : 0, highest > 1 ? 3 : 1)) {
    const all = find(subject, { typos, typeahead: isOn(call, 'typeahead') });
    // Before the filters: that no bar is in the circle does not make "bar" a typo.
    if (all.length) return { hits: keep(all), fuzzyLevel: Math.max(lowest, typos ? 2 : 1), startedAt };
  }
  return { hits: [], fuzzyLevel: highest, startedAt };
}

/** The best first, and each entry once. */
export function rank(hits: Hit[], bias: LatLon | undefined): Hit[] {
  const seen = new Set<string>();
  const nearness = ({ position }: Entry) =>
    bias ? NEARNESS / (1 + metresBetween(position, bias) / HALF_NEARNESS) : 0;
  return hits
    .map((hit) => ({ ...hit, score: hit.score + nearness(hit.entry) }))
    .sort((a, b) => b.score - a.score)
    .filter(({ entry }) => !seen.has(entry.id) && seen.add(entry.id));
}

function intentOf(query: string) {
  const details = coordinateIn(query);
  return details && [{ type: 'COORDINATE', details }];
}

export const summaryOf = (
  { subject }: Call,
  found: Found,
  numResults: number,
  totalResults: number,
  offset = 0,
) => ({
  query: wordsOf(subject).join(' '),
  queryType: 'NON_NEAR',
  queryTime: Date.now() - found.startedAt,
  numResults,
  offset,
  totalResults,
  fuzzyLevel: found.fuzzyLevel,
  queryIntent: intentOf(subject),
});

/** The page of the hits that the call asks for, as a reply. */
export function replyWith(call: Call, found: Found, extras?: (hit: Hit, call: Call) => object) {
  const limit = integerParam(call, 'limit', 1, 100) ?? 10;
  const offset = integerParam(call, 'ofs', 0, 1900) ?? 0;
  const geoBias = readBias(call);
  const ranked = rank(found.hits, geoBias);
  if (!ranked.length) call.world.onMiss?.();
  const results = ranked.slice(offset, offset + limit).map((hit) => ({
    ...resultOf(hit.entry, hit.score, call),
    dist: geoBias && +metresBetween(hit.entry.position, geoBias).toFixed(3),
    ...extras?.(hit, call),
  }));
  return { summary: { ...summaryOf(call, found, results.length, ranked.length, offset), geoBias }, results };
}
