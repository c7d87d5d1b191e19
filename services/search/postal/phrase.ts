// Finds a name of the result in typed text, allowing for abbreviations, one slip, and a last word that is cut short.
import { type Atom, atomsOf, beginsPart, isFree, keyOf, type Span } from './atoms.js';

const ORDINAL = /^(st|nd|rd|th|e|er|re|eme|o|a|go|de|ste)$/;
/** How many typed atoms may stand for how many words, as in `Linden Str` and `TKR`. */
const SHAPES = [
  [1, 1],
  [2, 1],
  [1, 2],
  [1, 3],
] as const;
/** Enough for any real name. */
const LONGEST_NAME = 120;

/** What a letter counts for. An abbreviation proves nothing by itself, as most short words are one of something. */
const WEIGHTS = { same: 3, near: 2, abbreviated: 1, unlike: 0 };

export interface Found extends Span {
  score: number;
  /** The words of the name that are plainly there. */
  proofs: string[];
}

/** People without an umlaut key write `ue`, `oe` and `aa`. */
const withoutDigraphs = (word: string) => word.replace(/([aou])e|(a)a/g, '$1$2');

function isOneSlip(typed: string, word: string): boolean {
  let at = 0;
  while (at < word.length && typed[at] === word[at]) at++;
  const restsMatch = (inTyped: number, inWord: number) =>
    typed.slice(at + inTyped) === word.slice(at + inWord);
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(0, 1) || restsMatch(1, 0);
}

export function abbreviates(typed: string, word: string): boolean {
  let at = -1;
  return typed[0] === word[0] && typed.split('').every((letter) => (at = word.indexOf(letter, at + 1)) >= 0);
}

function likeness(typed: string, word: string, isLast: boolean): number {
  const [plainTyped, plainWord] = [withoutDigraphs(typed), withoutDigraphs(word)];
  if (plainTyped === plainWord) return WEIGHTS.same;
  if (
    (word.startsWith(typed) || plainWord.startsWith(plainTyped)) &&
    (isLast || (typed.length > 2 && !/\d/.test(word)))
  )
    return WEIGHTS.near;
  if (/\d/.test(typed + word)) return WEIGHTS.unlike;
  if (word.length > 3 && (isOneSlip(typed, word) || isOneSlip(plainTyped, plainWord))) return WEIGHTS.near;
  // A long word may have a slip and be cut short too.
  const starts = [-1, 0, 1].map((more) => word.slice(0, typed.length + more));
  if (typed.length > 4 && starts.some((start) => (isLast || start.length > 6) && isOneSlip(typed, start)))
    return WEIGHTS.near;
  // The result may have the abbreviation, as `St` for a typed `Saint`.
  const isSpelledOut = /^[^aeiou]{2}$/.test(word) && typed.endsWith(word[1]!) && abbreviates(word, typed);
  return isSpelledOut || abbreviates(typed, word) ? WEIGHTS.abbreviated : WEIGHTS.unlike;
}

/** Short words would too easily add up to a name, as `c/o` does for Colorado, or a flat's letter to a slip. */
function mayBeOneWord([first, second]: Atom[], isLast: boolean): boolean {
  if (second!.gap.includes('.')) return second!.gap === '.' && first!.key.length < 3;
  return (
    first!.key.length > 2 &&
    !first!.isNumber &&
    (isLast || second!.key.length > 1 || /['’]/.test(second!.gap))
  );
}

/** The ways in which the text at `at` can stand for the name from `word` on: how many atoms, and for how many words. */
function steps(atoms: Atom[], at: number, words: Atom[], word: number) {
  return SHAPES.flatMap(([atomCount, wordCount]) => {
    const typed = atoms.slice(at, at + atomCount);
    const named = words.slice(word, word + wordCount);
    if (typed.length < atomCount || named.length < wordCount) return [];
    if (!typed.every(isFree) || typed.slice(1).some(beginsPart)) return [];
    const isOrdinal =
      atomCount === 2 && typed[0]!.isNumber && ORDINAL.test(typed[1]!.key) && !/\s/.test(typed[1]!.gap);
    const [key, name] = [keyOf(isOrdinal ? typed.slice(0, 1) : typed), keyOf(named)];
    const isLast = at + atomCount === atoms.length;
    const weight = likeness(key, name, isLast);
    const areInitials = key === named.map((one) => one.key[0]).join('');
    const isLoose = weight < WEIGHTS.near || key.length < name.length - 1;
    const isTooLoose =
      wordCount > 1 ? isLoose && !areInitials : atomCount > 1 && !isOrdinal && !mayBeOneWord(typed, isLast);
    if (!weight || isTooLoose) return [];
    return {
      atomCount,
      wordCount,
      score: weight * key.length - (atomCount + wordCount) / 10,
      proofs: weight > 1 ? [name] : [],
    };
  });
}

/** Each stretch of the text that may stand for the name, the likeliest first. Words of the name may be left out. */
export function findPhrase(atoms: Atom[], name: string): Found[] {
  const words = atomsOf(name.slice(0, LONGEST_NAME));
  const known = new Map<number, Found | undefined>();

  /** A number and a word that spells it stand for each other, as in `5th Ave` and `Av. 2 de Abril`, if the next word follows. */
  function spelledNumber(at: number, word: number, isInside: boolean): Found | undefined {
    if (!isFree(atoms[at]) || atoms[at].isNumber === words[word]!.isNumber) return undefined;
    const isOrdinal = atoms[at + 1]?.gap === '' && /^(st|nd|rd|th|e|er)$/.test(atoms[at + 1]!.key);
    const next = at + (isOrdinal ? 2 : 1);
    const isSpelled = !atoms[at].isNumber && atoms[at].key.length > 2;
    const mayFollow =
      (isSpelled || (atoms[at].isNumber && (isInside || isOrdinal))) &&
      atoms[next]?.gap &&
      !beginsPart(atoms[next]);
    const rest =
      mayFollow && steps(atoms, next, words, word + 1).length ? best(next, word + 1, true) : undefined;
    return rest && { ...rest, from: at, score: rest.score + 1 };
  }

  function best(at: number, word: number, isInside: boolean): Found | undefined {
    if (at >= atoms.length || word >= words.length || (isInside && beginsPart(atoms[at]!))) return undefined;
    const id = (at * words.length + word) * 2 + Number(isInside);
    if (known.has(id)) return known.get(id);
    const ways = steps(atoms, at, words, word).map(
      ({ atomCount, wordCount, score, proofs }): Found | undefined => {
        const rest = best(at + atomCount, word + wordCount, true);
        const to = rest?.to ?? at + atomCount;
        return {
          from: at,
          to,
          score: score + (rest?.score ?? 0),
          proofs: [...proofs, ...(rest?.proofs ?? [])],
        };
      },
    );
    const [found] = byScore([...ways, spelledNumber(at, word, isInside), best(at, word + 1, isInside)]);
    known.set(id, found);
    return found;
  }

  const isLetterOfNumber = ({ key, gap }: Atom, at: number) =>
    atoms[at - 1]?.isNumber && key.length < 2 && /^[-/]?$/.test(gap);
  return byScore(atoms.map((atom, at) => (isLetterOfNumber(atom, at) ? undefined : best(at, 0, false))));
}

/** Of two that are as good, the later wins, as a house may be named after its street or town. */
const byScore = (finds: (Found | undefined)[]): Found[] =>
  finds.filter((found) => !!found).sort((a, b) => b.score - a.score || b.from - a.from);
