// Reads a query, in any world: it names an entry, perhaps with a house number, and the rest must fit that entry.
import type { Description } from '../world.js';
import type { Entry, Finder, Hit, Matching } from './entry.js';
import { indexOf, type Wording } from './text-index.js';
import { fold, MAX_WORDS, vocabularyOf } from './words.js';

/** What a world gives the parser. */
export interface Atlas extends Pick<Wording, 'textsOf'> {
  /** Groups of forms, parted by commas. The first of each is the whole word. */
  abbreviations: string;
  places: Entry[];
  /** Streets, areas, and addresses that are known only as a line of text. */
  names: Entry[];
  crossings: Entry[];
  houseAt(street: Entry, number: string): Entry | undefined;
  describe(entry: Entry): Description;
  /** Whether the word may stand beside any street, as a district does whose borders are not known. */
  isLocal?(word: string): boolean;
}

const CORNER = /&| y | and | esq(?:uina|\.)? /;
const NUMBER = /^(\d{1,5})(bis|[a-z])?$/;
/** A state, a country, a flat or a postcode, which an entry may well not give. */
const CODE = /^(.{1,3}|.*\d.*|rear|floor|basement|links|rechts|hinterhaus|fondo)$/;
/** What follows the word for a flat. */
const LABEL = /^([a-z]|[a-z]?\d{1,4}[a-z]?)$/;

export function parserOf(atlas: Atlas): { findPlaces: Finder; findAddresses: Finder } {
  const { keywordsOf, read, wording } = vocabularyOf(atlas.abbreviations);
  type Query = ReturnType<typeof read> & Matching;

  /** How sure it is that the words outside `from` to `to` are the entry's own address, or a flat or a c/o beside it. */
  function sureness(entry: Entry, query: Query, from: number, to: number, isHouse: boolean): number {
    const { words, parts, typeahead } = query;
    const { address } = atlas.describe(entry);
    const own = keywordsOf(Object.values(address).join(' '));
    const isOwn = (word: string, at: number) =>
      (entry.type !== 'POI' && entry.entityType !== 'MunicipalitySubdivision' && atlas.isLocal?.(word)) ||
      (typeahead && at === words.length - 1
        ? own.some((other) => other.startsWith(word))
        : own.includes(keywordsOf(word)[0]!));
    const others = [...words.keys()].filter((at) => (at < from || at >= to) && !isOwn(words[at]!, at));
    if (!others.length) return 1;
    const townWords = keywordsOf(address.municipality ?? '');
    const town = words.findIndex((word, at) => at >= to && townWords.includes(word));
    const isBeside = (at: number) =>
      at < from
        ? isHouse && (parts[at] !== parts[from] || LABEL.test(words[from - 1]!) || words.includes('co'))
        : CODE.test(words[at]!) ||
          LABEL.test(words[at + 1] ?? '') ||
          words.slice(to, at).includes('co') ||
          (town >= 0 && (isHouse || at > town)) ||
          (entry.type === 'Geography' && parts[at] !== parts[from]);
    const hasEnded =
      isHouse ||
      entry.entityType === 'Municipality' ||
      parts[to] !== parts[to - 1] ||
      town === to ||
      words[to] === address.postalCode;
    return hasEnded && others.every(isBeside) ? 0.9 : 0;
  }

  /** The house whose number stands beside the street. An unknown number gives the street, and never another house. */
  function onStreet(hit: Hit, query: Query, from: number, to: number): Hit {
    const { words, parts } = query;
    const { postalCode } = atlas.describe(hit.entry).address;
    const isNumber = (at: number) =>
      NUMBER.test(words[at] ?? '') && words[at] !== postalCode && !atlas.isLocal?.(words[at]!);
    const suffixed = (at: number) =>
      /^(bis|[a-z])$/.test(words[at + 1] ?? '') && parts[at + 1] === parts[at] ? 1 : 0;
    const before = from - 1 - suffixed(from - 2);
    const isFlat = parts[before - 1] === parts[before] && !/\d/.test(words[before - 1]!);
    const at = isNumber(before) && !(isNumber(to) && (isFlat || parts[before] !== parts[from])) ? before : to;
    if (!isNumber(at)) return scaled(hit, hit.entry, 0, sureness(hit.entry, query, from, to, false));
    const spellings = [words[at]! + words[at + 1], words[at]!, NUMBER.exec(words[at]!)![1]!];
    const house = spellings.map((number) => atlas.houseAt(hit.entry, number)).find(Boolean);
    const end = Math.max(to, at + 1 + suffixed(at));
    const sure = sureness(house ?? hit.entry, query, Math.min(at, from), end, true);
    if (!house) return scaled(hit, hit.entry, -0.5, 0.6 * sure);
    return house.type === 'Address Range' ? scaled(hit, house, 0.6, 0.9 * sure) : scaled(hit, house, 1, sure);
  }

  /** Tries each run of words as a name, the longest first. The entries are indexed at the first search. */
  function finderOf(entries: Entry[]): Finder {
    let index: ReturnType<typeof indexOf> | undefined;
    return (text, matching) => {
      const query = { ...read(text, matching.typeahead), ...matching };
      const { words, parts } = query;
      index ??= indexOf(entries, { ...wording, textsOf: atlas.textsOf });
      const match = index(words.length > MAX_WORDS ? [] : words, matching);
      for (let length = Math.min(words.length, MAX_WORDS); length > 0; length--) {
        const hits = words.flatMap((_, from) => {
          const to = from + length;
          const isName = to <= words.length && (parts[from] === parts[to - 1] || length === words.length);
          return (isName ? match(from, to) : []).map((hit) =>
            hit.entry.type === 'Street'
              ? onStreet(hit, query, from, to)
              : scaled(hit, hit.entry, 0, sureness(hit.entry, query, from, to, false)),
          );
        });
        const fitting = hits.filter(({ confidence }) => confidence);
        if (fitting.length) return fitting;
      }
      return [];
    };
  }

  const findNames = finderOf(atlas.names);

  function findCrossings(text: string, matching: Matching): Hit[] {
    const sides = fold(text).split(CORNER);
    if (sides.length !== 2) return [];
    const [firsts, seconds] = sides.map(
      (side) => new Map(findNames(side, matching).map((hit) => [hit.entry.name, hit])),
    );
    return atlas.crossings.flatMap((entry) => {
      const pair = (a: string, b: string) => [firsts!.get(a), seconds!.get(b)];
      const pairs = [pair(entry.street!, entry.crossStreet!), pair(entry.crossStreet!, entry.street!)];
      const [one, other] = pairs.find((hits) => hits.every(Boolean)) ?? [];
      return one && other
        ? { entry, score: (one.score + other.score) / 2 + 1, confidence: one.confidence * other.confidence }
        : [];
    });
  }

  return {
    findPlaces: finderOf(atlas.places),
    findAddresses: (text, matching) => [...findCrossings(text, matching), ...findNames(text, matching)],
  };
}

const scaled = ({ score, confidence }: Hit, entry: Entry, bonus: number, certainty: number): Hit => ({
  entry,
  score: score + bonus,
  confidence: confidence * certainty,
});
