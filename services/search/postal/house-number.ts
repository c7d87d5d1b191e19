import { assign, type Atom, atomsOf, beginsPart, isFree, type Span } from './atoms.js';
import { NUMBER_WORD } from './unit.js';

const SUFFIX = /^([^\d]|bis|ter|quater|hs|ii+|iv)$/;
const JOINT = /^([-–‐/]?| \/ )$/;

const isPart = (atom: Atom | undefined): boolean => isFree(atom) && (atom.isNumber || SUFFIX.test(atom.key));

/** Each number with all that is joined to it, as in `48B`, `3/66`, `B-12` and `# 14 - 32`. */
function numbersIn(atoms: Atom[]): Span[] {
  const spans: Span[] = [];
  for (let from = 0, to = 1; from < atoms.length; from = to++) {
    const isNumberWord = NUMBER_WORD.test(atoms[from]!.key);
    const begins = atoms[from]!.isNumber || (atoms[from]!.key.length === 1 && !isNumberWord);
    if (!isPart(atoms[from]) || !begins) continue;
    const isJoined = ({ gap, isNumber }: Atom) =>
      JOINT.test(gap) || (gap === ' - ' && isNumber && atoms[from]!.gap.includes('#'));
    while (isPart(atoms[to]) && isJoined(atoms[to]!)) to++;
    if (atoms.slice(from, to).some(({ isNumber }) => isNumber)) spans.push({ from, to });
  }
  return spans;
}

/** The number with what follows it after a space: `12 bis`, `5 a` or `48 1/2`. `mayBeName` tells of a word that is cut short. */
function withSuffix(atoms: Atom[], { from, to }: Span, mayBeName: (atom: Atom) => boolean): Span {
  const [next, after] = atoms.slice(to, to + 2);
  if (!isFree(next) || next.gap !== ' ' || !atoms[to - 1]!.isNumber) return { from, to };
  if (next.key === '1' && after?.gap === '/' && after.key === '2') return { from, to: to + 2 };
  // A letter before more that is unexplained is the start of that, as in `m. 14`, `c/o` and `B Blok`.
  const isApart = (atom: Atom) =>
    beginsPart(atom) || (atom.gap[0] === ' ' && (!isFree(atom) || /^(bis|ter)$/.test(next.key)));
  const standsAlone = after ? isApart(after) : !mayBeName(next);
  return { from, to: SUFFIX.test(next.key) && standsAlone ? to + 1 : to };
}

/** Where it begins, with the words that only announce it, such as `No.` and `n.º`. */
function startOf(atoms: Atom[], { from }: Span): number {
  let start = from;
  while (isFree(atoms[start - 1]) && NUMBER_WORD.test(atoms[start - 1]!.key)) start--;
  return start;
}

/** It counts something else, as in `3ème` and `3. patro`. */
function isOrdinal(atoms: Atom[], { to }: Span): boolean {
  const next = atoms[to];
  return (
    isFree(next) &&
    !next.isNumber &&
    atoms[to - 1]!.isNumber &&
    /^(\. ?)?$/.test(next.gap) &&
    next.key.length > 1
  );
}

function holds(atoms: Atom[], { from, to }: Span, found: string): boolean {
  const keys = (some: Atom[]) => ` ${some.map(({ key }) => key).join(' ')} `;
  return keys(atoms.slice(from, to)).includes(keys(atomsOf(found)));
}

interface Search {
  /** The street, or the postcode that stands in for it. */
  street: Span;
  isNumberFirst: boolean;
  /** The result's own number, or `''`. */
  found: string;
  mayBeName(this: void, atom: Atom): boolean;
}

/** Takes the typed house number. Gives it, unless the result has a number of which it says nothing more. */
export function takeHouseNumber(
  atoms: Atom[],
  { street, isNumberFirst, found, mayBeName }: Search,
): Span | undefined {
  const numbers = numbersIn(atoms)
    .map((span) => withSuffix(atoms, span, mayBeName))
    .filter((span) => !isOrdinal(atoms, span) || (found && holds(atoms, span, found)));
  const start = (span: Span) => startOf(atoms, span);
  // A number that shares its part of the text with a word, and not with the street, is that word's.
  const followsWord = (span: Span) => isFree(atoms[start(span) - 1]) && !beginsPart(atoms[start(span)]!);
  const before = numbers.find(
    (span) => span.to === street.from && !(followsWord(span) && beginsPart(atoms[span.to]!)),
  );
  const after = numbers.find((span) => start(span) === street.to);
  const usual = isNumberFirst ? before : after;
  const other = isNumberFirst ? after : before;
  const isPlain = other && !atoms[other.from]!.gap.includes('#') && !followsWord(other);
  const house = found
    ? ([usual, ...numbers].find((span) => span && holds(atoms, span, found)) ?? usual)
    : (usual ?? numbers.find((span) => start(span) < span.from) ?? (isPlain ? other : undefined));
  if (!house) return undefined;
  assign(atoms, { from: start(house), to: house.to }, 'house');
  const saysMore = holds(atoms, house, found) && house.to - house.from > atomsOf(found).length;
  return !found || saysMore ? house : undefined;
}
