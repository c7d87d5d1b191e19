// A unit need not be known to be kept. These words only stop its number from being taken for the house's or a postcode.
import { assign, type Atom, beginsPart, isFree } from './atoms.js';

const UNIT_WORD = /* @__PURE__ */ RegExp(
  '^(ap(p?t?o?|p?art\\w+)|flat|unit|suite|ste|spc|space|ro?o?m|floor|fl|level|shop|villa|lot|lt|qd|b(ui)?ld(in)?g|bloc[ko]?|bloque|blok|' +
    'bat(iment)?|etage|bureau|porte|esc|piso|puerta|oficina|of|local|de?pto|int(erno)?|scala|piano|sala|casa|wohnung|whg|top|' +
    'stiege|kamer|bus|bte|lgh|lejl|lok|daire|kat|кв|box|bag|pmb|rr|bp|post(fach|bus|boks|al)|poczt)$',
);
/** These follow their number, as in `2nd floor` and `3. OG`. */
const FLOOR_WORD = /^(floor|fl|etage|andar|piso|og|stock|hoog|sal|tv|th|mf|tr|pietro|patro|em|kerros|etg)$/;
export const NUMBER_WORD = /^(n[or]?|o|nro|num(b?ero?)?|nummer|blk|д|дом)$/;

/** Where the number or letter that begins at `at` ends, with all that is joined to it, as in `4-B` and `2/1`. */
function endOfLabel(atoms: Atom[], at: number): number {
  const isShort = (atom: Atom | undefined) => isFree(atom) && (atom.isNumber || atom.key.length < 3);
  if (!isShort(atoms[at]) || beginsPart(atoms[at]!)) return 0;
  let end = at + 1;
  while (isShort(atoms[end]) && /^[-/.]?$/.test(atoms[end]!.gap)) end++;
  return atoms.slice(at, end).some(({ isNumber }) => isNumber) || atoms[at]!.key.length === 1 ? end : 0;
}

function endOfUnit(atoms: Atom[], at: number, text: string): number {
  const [atom, next, third] = atoms.slice(at, at + 3) as [Atom, Atom?, Atom?];
  if (UNIT_WORD.test(atom.key))
    return endOfLabel(atoms, at + (next && NUMBER_WORD.test(next.key) && third?.isNumber ? 2 : 1));
  if (!atom.isNumber || !isFree(next) || next.isNumber || beginsPart(next)) return 0;
  if (next.gap === '' && isFree(third) && FLOOR_WORD.test(third.key)) return at + 3;
  if (/[ºª°]/.test(text[next.start]!)) return at + 2;
  // With a number after it, the word is that number's, as in `Real 5 piso 2`.
  const isOrdinal = next.gap.startsWith('.');
  return FLOOR_WORD.test(next.key) && next.gap && (isOrdinal || !UNIT_WORD.test(next.key)) ? at + 2 : 0;
}

/** Marks each unit that has its word. `ownWords` are the result's, as `Flat` is in `Wattle Flat 3999`. */
export function markUnits(atoms: Atom[], text: string, ownWords: string[]): void {
  for (const [from, atom] of atoms.entries()) {
    const label = atoms[from + 1]?.key ?? '';
    const isOwn = ownWords.includes(atom.key)
      ? !/^\d\d?$/.test(label)
      : /^\d{3}/.test(label) && ownWords.includes(label);
    if (isFree(atom) && !isOwn) assign(atoms, { from, to: endOfUnit(atoms, from, text) }, 'unit');
  }
}

/** Marks `#211`. That is how some countries write the house, so it comes after the house has been found. */
export function markHashedUnits(atoms: Atom[]): void {
  for (const [from, { gap }] of atoms.entries()) {
    if (!gap.includes('#') || !isFree(atoms[from])) continue;
    let to = from + 1;
    while (isFree(atoms[to]) && /^-?$/.test(atoms[to]!.gap)) to++;
    assign(atoms, { from, to }, 'unit');
  }
}
