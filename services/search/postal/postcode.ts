import type { Address } from '../types.js';
import { assign, type Atom, beginsPart, isFree, keyOf, type Span, squeezed, textIn } from './atoms.js';
import { type Country, postcodesOf } from './countries.js';
import { entriesOf, onlyOne } from './text.js';

/** `N9Z 2W9` has six. */
const MOST_ATOMS = 6;

/** What a result says of its postcode. */
export interface Postcodes {
  /** The result's whole postcode, if it has just one. */
  whole: string | undefined;
  /** Its codes and districts, squeezed. */
  known: string[];
  /** Whether a text has the shape of a whole postcode. */
  isWhole(code: string): boolean;
  isInDistrict(code: string): boolean;
}

/** `shown` is the result's own text, without the street. */
export function postcodesIn(address: Address, country: Country, shown: string): Postcodes {
  const districts = entriesOf(address.postalCode);
  const codesIn = (text: string): string[] => text.match(postcodesOf(country, 'g')) ?? [];
  const isShown = (code: string) => squeezed(shown).includes(squeezed(code));
  const extended = codesIn(entriesOf(address.extendedPostalCode).join());
  const listed = country.hasDistricts ? (extended.length ? extended : codesIn(districts.join())) : districts;
  const whole = onlyOne(listed) ?? onlyOne(listed.length ? listed.filter(isShown) : codesIn(shown));
  const known = [...districts, ...listed, whole ?? ''].map(squeezed).filter(Boolean);
  const shapeOf = (code: string) => postcodesOf(country, '').exec(code.toUpperCase());
  return {
    whole: country.hasNoPostcodes ? '' : whole,
    known,
    // The district and the start of the town, as in "1483 de rijp", can look like a whole code.
    isWhole: (code) =>
      listed.some((one) => squeezed(one) === squeezed(code)) ||
      (shapeOf(code)?.[0].length === code.length && (known.includes(squeezed(code)) || !isShown(code))),
    isInDistrict(code) {
      const own = shapeOf(code)?.[1];
      return known.some((district) =>
        own ? squeezed(own) === district : squeezed(code).startsWith(district),
      );
    },
  };
}

/** The stretches of free atoms that stand between spaces, the last and the longest first. */
function stretches(atoms: Atom[]): Span[] {
  const isBreak = (at: number) => !atoms[at] || !at || !/^[-/]?$/.test(atoms[at].gap);
  const spans: Span[] = [];
  for (const from of atoms.keys()) {
    for (let to = from + 1; to <= from + MOST_ATOMS && isFree(atoms[to - 1]); to++) {
      if (isBreak(from) && isBreak(to)) spans.unshift({ from, to });
    }
  }
  return spans;
}

/** Takes the last postcode for which `isWanted` holds, and gives it without an American code's four further digits. */
export function takePostcode(
  atoms: Atom[],
  text: string,
  isWanted: (code: string, span: Span) => boolean,
): (Span & { code: string }) | undefined {
  for (const span of stretches(atoms)) {
    const code = textIn(text, atoms, span).replace(/^(\d{5})-\d{4}$/, '$1');
    if (!isWanted(code, span)) continue;
    assign(atoms, span, 'postcode');
    return { ...span, code: code.toUpperCase() };
  }
  return undefined;
}

/** Takes the start of one of the result's postcodes from the end of the text. After an unexplained word, it is that word's. */
export function takeUnfinishedPostcode(atoms: Atom[], { known }: Postcodes): void {
  for (const span of stretches(atoms)
    .filter(({ to }) => to === atoms.length)
    .reverse()) {
    const key = keyOf(atoms.slice(span.from));
    const isKnown = known.some(
      (code) => code.startsWith(key) || (key.startsWith(code) && key.length < code.length + 4),
    );
    const isOwnPart = !isFree(atoms[span.from - 1]) || beginsPart(atoms[span.from]!) || key.length > 2;
    if (isKnown && isOwnPart) return assign(atoms, span, 'postcode');
  }
}
