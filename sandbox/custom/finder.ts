import type { Finder, Matching } from '../search/entry.js';
import { indexOf } from '../search/text-index.js';
import { MAX_WORDS, withoutFillers, wordsOf } from '../search/words.js';
import { categoryNamesOf, describe, type OwnEntry } from './entries.js';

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

const textsOf = ({ name, entityType, description }: OwnEntry) => ({
  alias:
    wordsOf(name)
      .flatMap((word) => FORMS.get(word) ?? [])
      .join(' ') || undefined,
  kind: categoryNamesOf(description).join(' '),
  where: entityType === 'PostalCodeArea' ? description.address.municipality : undefined,
});

/**
 * How sure it is that the end of a query tells where the entry is. Once a comma, a town or a part of its address has
 * ended the name, a code that the entry lacks only makes that less sure.
 */
function sureness(entry: OwnEntry, tail: string[], followsComma: boolean, { typeahead }: Matching): number {
  const own = wordsOf(Object.values(describe(entry).address).join(' ')).flatMap(
    (word) => FORMS.get(word)?.split(' ') ?? word,
  );
  const isOwn = (word: string, at: number) =>
    typeahead && at === tail.length - 1 ? own.some((other) => other.startsWith(word)) : own.includes(word);
  if (tail.every(isOwn)) return 1;
  const hasEnded =
    followsComma ||
    entry.type === 'Geography' ||
    (isOwn(tail[0]!, 0) && !entry.street?.toLowerCase().includes(tail[0]!));
  return hasEnded && tail.every((word, at) => isOwn(word, at) || CODE.test(word)) ? 0.9 : 0;
}

/** A query names an entry, and may go on to say where it is. Only the names are indexed, which keeps the start quick. */
export function finderOf(entries: OwnEntry[]): Finder {
  let index: ReturnType<typeof indexOf> | undefined;
  return (query, matching) => {
    const words = keywordsOf(query);
    if (words.length > MAX_WORDS) return [];
    const match = (index ??= indexOf(entries, {
      keywordsOf,
      textsOf,
      isOptional: (word) => FORMS.has(word),
    }));
    const comma = query.includes(',') ? keywordsOf(query.split(',')[0]!).length : Infinity;
    for (let length = Math.min(comma, words.length); length > 0; length--) {
      const tail = words.slice(length);
      const hits = match(words.slice(0, length), {
        ...matching,
        typeahead: matching.typeahead && !tail.length,
      }).flatMap((hit) => {
        const sure = tail.length ? sureness(hit.entry as OwnEntry, tail, length === comma, matching) : 1;
        return sure ? { ...hit, score: hit.score * sure, confidence: hit.confidence * sure } : [];
      });
      if (hits.length) return hits;
    }
    return [];
  };
}
