import MiniSearch from 'minisearch';
import { familyOf } from '../data/categories.js';
import { districtAt, districts, municipality, places } from './catalogue.js';
import type { Entry, Hit } from './entry.js';
import { streets } from './streets.js';
import { keywordsOf } from './words.js';

/** What a word is worth in each field. */
const FIELDS = { name: 1, kind: 0.95, where: 0.5 };
export type FieldName = keyof typeof FIELDS;

/** Words of a street's name that people leave out. */
const TITLES = /^(avenida|bulevar|doctor|general|ingeniero)$/;

export interface Matching {
  /** The most typos in a word. */
  typos: number;
  /** Whether the last word may be unfinished. */
  typeahead: boolean;
  fields?: FieldName[];
}

function kindOf({ place }: Entry): string {
  if (!place) return '';
  const [own, parent] = familyOf(place.category);
  // "Café/Pub" would make a café of every pub.
  const family = parent.name.includes('/') ? [own] : [own, parent];
  return [place.kinds, place.brand, ...family.flatMap(({ name, synonyms }) => [name, ...synonyms])].join(' ');
}

function indexOf(entries: Entry[]) {
  const index = new MiniSearch({ fields: Object.keys(FIELDS), tokenize: keywordsOf });
  index.addAll(
    entries.map((entry, id) => ({
      id,
      name: entry.name,
      kind: kindOf(entry),
      where: entry.place ? `${entry.street ?? ''} ${districtAt(entry.position).name}` : '',
    })),
  );
  const names = entries.map(({ name }) => keywordsOf(name));

  /** By entry: how well the word fits, which word of the name it is, and whether it names the kind. */
  function matchWord(word: string, isLast: boolean, { typos, typeahead, fields }: Matching) {
    const edits = /\d/.test(word) ? 0 : Math.min(typos, word.length > 6 ? 2 : word.length > 3 ? 1 : 0);
    const prefix = typeahead && isLast;
    // Two swapped letters are one typo to a person, but two edits to the index.
    const swaps = edits
      ? Array.from(word.slice(1), (next, i) => word.slice(0, i) + next + word[i] + word.slice(i + 2))
      : [];
    const results = index.search(
      { combineWith: 'OR', queries: [{ queries: [word], prefix, fuzzy: edits }, ...swaps] },
      { tokenize: (text) => [text], ...(fields && { fields }) },
    );
    const fits = new Map<number, { fit: number; nameWord?: string; isKind: boolean }>();
    for (const { id, match } of results) {
      let fit = 0;
      let nameWord;
      for (const [term, found] of Object.entries(match)) {
        // People seldom get the first letter wrong.
        const likeness =
          term === word ? 1 : prefix && term.startsWith(word) ? 0.9 : term[0] === word[0] ? 0.8 : 0.6;
        fit = Math.max(fit, ...found.map((field) => likeness * FIELDS[field as FieldName]));
        if (found.includes('name')) nameWord = term;
      }
      fits.set(id as number, { fit, nameWord, isKind: Object.values(match).flat().includes('kind') });
    }
    return fits;
  }

  /** The entries that have every word. Those whose name is no more than the words come first. */
  return (words: string[], matching: Matching): Hit[] => {
    const matches = words.map((word, i) => matchWord(word, i === words.length - 1, matching));
    return [...(matches[0]?.keys() ?? [])].flatMap((id) => {
      if (!matches.every((match) => match.has(id))) return [];
      const found = matches.map((match) => match.get(id)!);
      const fit = found.reduce((sum, word) => sum + word.fit, 0) / words.length;
      // Being in a street or a district is not enough.
      if (found.every((word) => word.fit <= FIELDS.where)) return [];
      const name = names[id]!;
      const named = name.reduce(
        (sum, word) =>
          sum + (found.some(({ nameWord }) => nameWord === word) ? 1 : TITLES.test(word) ? 0.8 : 0),
        0,
      );
      const coverage = named / name.length;
      const entry = entries[id]!;
      // Whoever asks for a kind of place, such as a pharmacy, cares little what it is called.
      const naming = found.every((word) => word.isKind) ? 0.7 + 0.2 * coverage : coverage;
      const score = fit * (2 + naming) + 0.3 * (entry.place?.prominence ?? (entry.entityType ? 1.1 : 0.4));
      return { entry, score, confidence: fit * (0.7 + 0.3 * coverage) };
    });
  };
}

export const matchPlaces = indexOf(places);
export const matchStreets = indexOf(streets);
export const matchGeographies = indexOf([municipality, ...districts]);
