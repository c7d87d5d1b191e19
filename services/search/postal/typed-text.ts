// Reads what was typed for a result: each step takes away what the result explains, and the rest is kept.
import {
  assign,
  type Atom,
  atomsOf,
  beginsPart,
  isFree,
  keyOf,
  type Span,
  squeezed,
  textIn,
} from './atoms.js';
import { takeHouseNumber } from './house-number.js';
import { abbreviates, findPhrase } from './phrase.js';
import { type Postcodes, takePostcode, takeUnfinishedPostcode } from './postcode.js';
import { markHashedUnits, markUnits } from './unit.js';

/** No address is longer. What follows is kept unread, so the time grows in step with the text. */
const LONGEST_READ = 300;
/** Alone, these do not show that the text is about this street. Beside its name, they belong to it. */
const STREET_WORD =
  /^(st|street|rd|road|ave?|avenue|avenida|dr|drive|lane|way|blvd|rue|rua|calle|via|ul|ulica|str|strasse)$/;
const DIRECTION = /^([nsew]|[ns][ew])$/;

export interface Known {
  street: string;
  /** The result's house number, or `''`. */
  number: string;
  /** A bare street does, and so does a house. A shop or a crossing without a number does not. */
  takesNumber: boolean;
  isNumberFirst: boolean;
  organization: string;
  /** Of a point of interest, such as `pizza`. */
  kinds: string[];
  /** The country, the state, the town and so on. */
  areas: string[];
  postcodes: Postcodes;
}

export interface Typed {
  number: string | undefined;
  postcode: string | undefined;
  rest: string;
}

/** Whether no unexplained word follows what ends at `to`. */
const standsAlone = (atoms: Atom[], to: number) =>
  !isFree(atoms[to]) || atoms[to].isNumber || beginsPart(atoms[to]);

function takeStreet(atoms: Atom[], { street, isNumberFirst }: Known): Span | undefined {
  const isProven = (proofs: string[]) => proofs.some((word) => !STREET_WORD.test(word) && word.length > 2);
  const found = findPhrase(atoms, street).find(
    ({ from, to, proofs }) =>
      isProven(proofs) || (to - from > 1 && (proofs.length || keyOf(atoms.slice(from, to)).length > 4)),
  );
  if (!found) return undefined;
  let { from, to } = found;
  const [before, after] = [atoms[from - 1], atoms[to]];
  const leads = ({ key, gap }: Atom) =>
    STREET_WORD.test(key) || (isNumberFirst && gap !== '' && DIRECTION.test(key) && gap !== '-');
  if (isFree(before) && !beginsPart(atoms[from]!) && leads(before)) from--;
  if (
    isFree(after) &&
    !beginsPart(after) &&
    isNumberFirst &&
    STREET_WORD.test(after.key) &&
    standsAlone(atoms, to + 1)
  )
    to++;
  // Some write the kind of street on either side of its name.
  const kind = atomsOf(street)[0]!.key;
  if (
    to === found.to &&
    isFree(after) &&
    !beginsPart(after) &&
    !found.proofs.includes(kind) &&
    after.key.length > 1 &&
    abbreviates(after.key, kind)
  )
    to++;
  assign(atoms, { from, to }, 'name');
  return { from, to };
}

/** Takes a town or the like. With an unexplained word after it, it is part of something else, as in `Wattle Lodge`. */
function takeName(atoms: Atom[], name: string): void {
  const whole = squeezed(name);
  const found = findPhrase(atoms, name).find(({ from, to, proofs }) => {
    const start = atoms[from]!;
    const followsName = /name|postcode/.test(atoms[from - 1]?.role ?? '');
    const mayBeSuffix = to - from === 1 && start.key.length < 2 && !beginsPart(start) && !followsName;
    const isWhole = keyOf(atoms.slice(from, to)) === whole && to - from > 1;
    return proofs.length && start.key[0] === whole[0] && (isWhole || standsAlone(atoms, to)) && !mayBeSuffix;
  });
  if (found) assign(atoms, found, 'name');
}

/** People ask for a shop by its kind, or by one word of its name. */
function takeSearchWords(atoms: Atom[], { organization, kinds }: Known): void {
  const words = organization.split(' ').filter((word) => /^\D{4}/.test(word));
  for (const name of [...kinds, ...words]) takeName(atoms, name);
}

/** In `Unit 5/66 Gum Street` the unit is part of the number, and its word only announces that. */
function freeUnitInNumber(atoms: Atom[], { from }: Span): void {
  const [word, , house] = atoms.slice(Math.max(0, from - 3), from);
  if (word?.key !== 'unit' || house?.gap !== '/' || beginsPart(atoms[from]!)) return;
  assign(atoms, { from: from - 2, to: from }, undefined);
  word.role = 'house';
}

/** The atoms that `isKept`, as they were typed. Those that stood apart are joined by commas. */
function keptText(text: string, atoms: Atom[], isKept: (atom: Atom) => boolean): string[] {
  const pieces: string[] = [];
  for (let from = 0, to = 1; from < atoms.length; from = to++) {
    if (!isKept(atoms[from]!)) continue;
    while (atoms[to] && isKept(atoms[to]!)) to++;
    const piece = textIn(text, atoms, { from, to });
    const opening = /# ?$/.exec(atoms[from]!.gap)?.[0] ?? (/^[^(]*\)/.test(piece) ? '(' : '');
    const closing = /\([^)]*$/.test(piece) ? ')' : text[atoms[to - 1]!.end] === '.' ? '.' : '';
    pieces.push(opening + piece + closing);
  }
  return pieces;
}

/** Takes a postcode that the result does not confirm, or only a district. Beside the street or a word it is their number. */
function takeOtherPostcode(atoms: Atom[], text: string, street: Span, { postcodes, isNumberFirst }: Known) {
  return takePostcode(atoms, text, (code, { from, to }) => {
    if (isNumberFirst && to <= street.from && to + 2 >= street.from) return false;
    const [key, before] = [squeezed(code), atoms[from - 1]];
    const isCut = (known: string) =>
      to === atoms.length && key.startsWith(known) && key.length < known.length + 3;
    if (postcodes.known.some((known) => key === known || (/\D/.test(known) && isCut(known)))) return true;
    const followsWord = isFree(before) && !before.isNumber && !beginsPart(atoms[from]!);
    const isBeforeTown =
      /^\d{4}$/.test(code) &&
      from !== street.to &&
      to !== street.from &&
      atoms[to]?.role === 'name' &&
      !beginsPart(atoms[to]);
    return (
      (postcodes.isWhole(code) || (isBeforeTown && !isFree(before))) &&
      !(followsWord && postcodes.known.length)
    );
  });
}

export function readTyped(typed: string, known: Known): Typed {
  const text = typed.slice(0, LONGEST_READ);
  const atoms = atomsOf(text);
  const { postcodes, areas, isNumberFirst } = known;

  takeName(atoms, known.organization);
  const ownPostcode = takePostcode(atoms, text, (code, { from, to }) => {
    // Where the number comes first, one that begins the text is a house.
    const isHouse = isNumberFirst && !from && to === 1 && atoms[1]?.gap === ' ' && !atoms[1].isNumber;
    return !isHouse && postcodes.isWhole(code) && postcodes.isInDistrict(code);
  });
  markUnits(
    atoms,
    text,
    atomsOf([known.street, ...areas].join()).map(({ key }) => key),
  );
  const street = takeStreet(atoms, known);
  const anchor = street ?? ownPostcode;
  if (!anchor) {
    markHashedUnits(atoms);
    return {
      number: undefined,
      postcode: undefined,
      rest: keptText(text, atoms, ({ role }) => role === 'unit').join(', '),
    };
  }

  takeSearchWords(atoms, known);
  if (isNumberFirst) freeUnitInNumber(atoms, anchor);
  // Twice, as a town is not taken while its state or postcode still follows it.
  for (const area of areas) takeName(atoms, area);
  const otherPostcode = ownPostcode ? undefined : takeOtherPostcode(atoms, text, anchor, known);
  for (const area of areas) takeName(atoms, area);

  const mayBeName = ({ key }: Atom) => areas.some((area) => squeezed(area).startsWith(key));
  const search = { street: anchor, isNumberFirst, found: known.number, mayBeName };
  const house = known.takesNumber ? takeHouseNumber(atoms, search) : undefined;
  markHashedUnits(atoms);
  if (!ownPostcode && !otherPostcode) takeUnfinishedPostcode(atoms, postcodes);

  const pieces = keptText(text, atoms, ({ role }) => !role || role === 'unit');
  const unread = typed.slice(LONGEST_READ).trim();
  return {
    number: house && textIn(text, atoms, house),
    postcode: (ownPostcode ?? (postcodes.known.length ? undefined : otherPostcode))?.code,
    rest: [...pieces, unread].filter(Boolean).join(', '),
  };
}
