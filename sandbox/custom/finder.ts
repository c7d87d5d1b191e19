import type { Finder, Hit, Matching } from '../search/entry.js';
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

const UNIT = /^(apt|apartment|flat|floor|suite|unit)$/;
/** A state, a country, a flat or a postcode, which a place may well not give. */
const CODE = /^(.{1,3}|.*\d.*)$/;

const keywordsOf = (text: string) => withoutFillers(wordsOf(text));

const textsOf = ({ name, entityType, description }: OwnEntry) => ({
  alias:
    wordsOf(name)
      .flatMap((word) => FORMS.get(word) ?? [])
      .join(' ') || undefined,
  kind: categoryNamesOf(description).join(' '),
  where: entityType === 'PostalCodeArea' ? description.address.municipality : undefined,
});

const townWordsOf = ({ description: { address } }: OwnEntry) => wordsOf(address.municipality ?? '');

/**
 * How sure it is that the end of a query tells where the entry is. Words that the entry lacks only make that less sure, if
 * they are codes and the name has plainly ended, or if they follow its town.
 */
function sureness(entry: OwnEntry, tail: string[], followsComma: boolean, { typeahead }: Matching): number {
  const own = wordsOf(Object.values(describe(entry).address).join(' ')).flatMap(
    (word) => FORMS.get(word)?.split(' ') ?? word,
  );
  const isOwn = (word: string, at: number) =>
    typeahead && at === tail.length - 1 ? own.some((other) => other.startsWith(word)) : own.includes(word);
  if (tail.every(isOwn)) return 1;
  const town = entry.type === 'Geography' ? 0 : tail.findIndex((word) => townWordsOf(entry).includes(word));
  const hasEnded =
    followsComma || town === 0 || UNIT.test(tail[0]!) || tail[0] === entry.description.address.postalCode;
  const before = town < 0 || (entry.type === 'Geography' && !followsComma) ? tail : tail.slice(0, town);
  return hasEnded && before.every((word, at) => isOwn(word, at) || CODE.test(word) || UNIT.test(word))
    ? 0.9
    : 0;
}

/** A query names an entry, and may say where it is. Only the names are indexed, and only at the first search. */
export function finderOf(entries: OwnEntry[]): Finder {
  let index: ReturnType<typeof indexOf> | undefined;

  /** `comma` is the number of words before the first one. The longest name that fits wins. */
  function find(words: string[], comma: number, matching: Matching): Hit[] {
    index ??= indexOf(entries, { keywordsOf, textsOf, isOptional: (word) => FORMS.has(word) });
    for (let length = Math.min(comma, words.length); length > 0; length--) {
      const tail = words.slice(length);
      const named = index(words.slice(0, length), {
        ...matching,
        typeahead: matching.typeahead && !tail.length,
      });
      const hits = named.flatMap((hit) => {
        const sure = tail.length ? sureness(hit.entry as OwnEntry, tail, length === comma, matching) : 1;
        return sure ? { ...hit, score: hit.score * sure, confidence: hit.confidence * sure } : [];
      });
      if (hits.length) return hits;
    }
    return [];
  }

  /** As in "80331 München, Marienplatz 8". */
  function findAfterTown(words: string[], matching: Matching): Hit[] {
    const areas = new Set(
      entries.flatMap(({ description: { address } }) => [address.municipality, address.postalCode]),
    );
    const areaWords = wordsOf([...areas].join(' '));
    const start = words.findIndex((word) => !areaWords.includes(word));
    return start > 0 ? find([...words.slice(start), ...words.slice(0, start)], Infinity, matching) : [];
  }

  return (query, matching) => {
    const words = keywordsOf(query);
    if (words.length > MAX_WORDS) return [];
    const hits = find(
      words,
      query.includes(',') ? keywordsOf(query.split(',')[0]!).length : Infinity,
      matching,
    );
    return hits.some(({ entry }) => entry.type !== 'Geography')
      ? hits
      : [...findAfterTown(words, matching), ...hits];
  };
}
