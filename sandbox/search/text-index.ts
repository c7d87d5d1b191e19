import MiniSearch from 'minisearch';
import type { Entry, Hit, Matching } from './entry.js';

/** What a word is worth in each field. */
const FIELDS = { name: 1, alias: 1, kind: 0.95, where: 0.5 };
type FieldName = keyof typeof FIELDS;

export interface Wording {
  keywordsOf(this: void, text: string): string[];
  /** What an entry is found by, beside its name, its categories and its brands. */
  textsOf?(this: void, entry: Entry): { kind?: string; where?: string };
  /** By word, its abbreviations. People also leave such a word out. */
  formsOf: Map<string, string[]>;
}

function kindOf({ categories = [], brands = [] }: Entry): string {
  // "Café/Pub" would make a café of every pub.
  const family = categories.filter(({ name }, at) => !at || !name.includes('/'));
  return [...brands, ...family.flatMap(({ name, synonyms }) => [name, ...synonyms])].join(' ');
}

export function indexOf(entries: Entry[], { keywordsOf, textsOf, formsOf }: Wording) {
  const tokenize = (text: string, field?: string) =>
    field === 'alias' ? keywordsOf(text).flatMap((word) => formsOf.get(word) ?? []) : keywordsOf(text);
  const index = new MiniSearch({ fields: Object.keys(FIELDS), tokenize });
  index.addAll(
    entries.map((entry, id) => {
      const texts = textsOf?.(entry);
      const kind = `${texts?.kind ?? ''} ${kindOf(entry)}`.trim() || undefined;
      return { ...texts, id, name: entry.name, alias: entry.name, kind };
    }),
  );
  const names = entries.map(({ name }) => keywordsOf(name));

  /** By entry: how well the word fits, which word of the name it is, and whether it names the kind. */
  function matchWord(word: string, isLast: boolean, { typos, typeahead, isByKind }: Matching) {
    const edits = /\d/.test(word) ? 0 : Math.min(typos, word.length > 6 ? 2 : word.length > 3 ? 1 : 0);
    const prefix = typeahead && isLast;
    // Two swapped letters are one typo to a person, but two edits to the index.
    const swaps = edits
      ? Array.from(word.slice(1), (next, i) => word.slice(0, i) + next + word[i] + word.slice(i + 2))
      : [];
    const results = index.search(
      { combineWith: 'OR', queries: [{ queries: [word], prefix, fuzzy: edits }, ...swaps] },
      { tokenize: (text) => [text], ...(isByKind && { fields: ['kind'] }) },
    );
    const fits = new Map<number, { fit: number; likeness: number; nameWord?: string; isKind: boolean }>();
    for (const { id, match } of results) {
      let [fit, bestLikeness] = [0, 0];
      let nameWord;
      for (const [term, found] of Object.entries(match)) {
        // People seldom get the first letter wrong.
        const likeness =
          term === word ? 1 : prefix && term.startsWith(word) ? 0.9 : term[0] === word[0] ? 0.8 : 0.6;
        fit = Math.max(fit, ...found.map((field) => likeness * FIELDS[field as FieldName]));
        bestLikeness = Math.max(bestLikeness, likeness);
        if (found.includes('name')) nameWord = term;
      }
      const isKind = Object.values(match).flat().includes('kind');
      fits.set(id as number, { fit, likeness: bestLikeness, nameWord, isKind });
    }
    return fits;
  }

  /** The entries that have every word. Those whose name is no more than the words come first. */
  function hitsFor(matches: ReturnType<typeof matchWord>[]): Hit[] {
    return [...(matches[0]?.keys() ?? [])].flatMap((id) => {
      if (!matches.every((match) => match.has(id))) return [];
      const found = matches.map((match) => match.get(id)!);
      const mean = (measure: 'fit' | 'likeness') =>
        found.reduce((sum, word) => sum + word[measure], 0) / found.length;
      // Being in a street or a district is not enough.
      if (found.every((word) => word.fit <= FIELDS.where)) return [];
      const name = names[id]!;
      const named = name.reduce(
        (sum, word) =>
          sum + (found.some(({ nameWord }) => nameWord === word) ? 1 : formsOf.has(word) ? 0.8 : 0),
        0,
      );
      const coverage = named / (name.length || 1);
      const entry = entries[id]!;
      // Whoever asks for a kind of place, such as a pharmacy, cares little what it is called.
      const naming = found.every((word) => word.isKind) ? 0.7 + 0.2 * coverage : coverage;
      const score = mean('fit') * (2 + naming) + 0.3 * (entry.prominence ?? (entry.entityType ? 1.1 : 0.4));
      return { entry, score, confidence: mean('likeness') * (0.7 + 0.3 * coverage) };
    });
  }

  /** Looks each word up once, and gives a function that finds the entries for any run of them. */
  return (words: string[], matching: Matching) => {
    const matches = words.map((word, at) => matchWord(word, at === words.length - 1, matching));
    return (from: number, to: number) => hitsFor(matches.slice(from, to));
  };
}
