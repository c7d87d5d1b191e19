import type { Finder } from '../search/entry.js';
import { indexOf } from '../search/text-index.js';
import { MAX_WORDS, withoutFillers, wordsOf } from '../search/words.js';
import { categoryNamesOf, type OwnEntry } from './entries.js';

/** The forms of one word, by each of them. */
const FORMS = new Map(
  `street st, saint st, road rd, avenue ave av, boulevard blvd, drive dr, lane ln, court ct, place pl, square sq,
   highway hwy, parkway pkwy, north n, south s, east e, west w`
    .split(',')
    .map(wordsOf)
    .flatMap((forms) => forms.map((form) => [form, forms.join(' ')]))
    .toReversed() as [string, string][],
);

/** A state, a country, a flat or a postcode, which a place may well not give. */
const CODE = /^(.{1,3}|.*\d.*|suite|unit|floor|flat)$/;

const keywordsOf = (text: string) => withoutFillers(wordsOf(text));

const whereOf = ({ description: { address } }: OwnEntry) =>
  Object.values(address)
    .filter((part) => typeof part === 'string')
    .join(' ');

const textsOf = (entry: OwnEntry) => ({
  alias: wordsOf(entry.name)
    .flatMap((word) => FORMS.get(word) ?? [])
    .join(' '),
  kind: categoryNamesOf(entry.description).join(' '),
  where: whereOf(entry),
});

/** Finds the entries that have every word of a query. After the street, a code that none of them has is passed over. */
export function finderOf(entries: OwnEntry[]): Finder {
  const match = indexOf(entries, { keywordsOf, textsOf, isOptional: (word) => FORMS.has(word) });
  const towns = new Set(
    entries.flatMap(({ description }) => keywordsOf(description.address.municipality ?? '').slice(-1)),
  );
  const known = new Set(entries.flatMap((entry) => wordsOf(whereOf(entry))));
  return (query, matching) => {
    const words = keywordsOf(query);
    if (words.length > MAX_WORDS) return [];
    const hits = match(words, matching);
    if (hits.length) return hits;
    const town = words.findLastIndex((word) => towns.has(word));
    const head = Math.min(keywordsOf(query.split(',')[0]!).length, town < 0 ? Infinity : town + 1);
    const told = words.filter((word, at) => at < head || known.has(word) || !CODE.test(word));
    if (told.length === words.length) return [];
    return match(told, matching).map((hit) => ({ ...hit, confidence: hit.confidence * 0.9 }));
  };
}
