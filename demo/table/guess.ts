// Which columns make up the address. A wrong guess spends the quota on wrong places, so in doubt it makes none.
import {
  hasDigit,
  hasWord,
  holdsTown,
  isHouseNumber,
  isPostcode,
  isStreetLine,
  mostly,
  tidy,
  withoutFormatting,
} from './cells.js';
import { hintIn, type Name, namesSomethingElse, readName, type Role } from './names.js';
import type { Row, Table } from './table.js';

const ROWS_SAMPLED = 200;

type Guess = Pick<Table, 'addressColumns' | 'doubt'>;

interface Column {
  index: number;
  header: string;
  name: Name | undefined;
  /** A sample from the whole table. */
  cells: string[];
}

const ask = (doubt: string): Guess => ({ addressColumns: [], doubt });
const isEmpty = ({ cells }: Column) => !cells.some(Boolean);
const isStreet = ({ name }: Column) => name?.role === 'address' || name?.role === 'street';
const isLocation = ({ header }: Column) => /location\W*\d?$/i.test(header);
const holdsNumbers = ({ cells }: Column) =>
  mostly(cells, (cell) => isHouseNumber(withoutFormatting(cell, 'number')));
const holdsNames = ({ cells }: Column) => mostly(cells, (cell) => hasWord(cell) && !isStreetLine(cell));

/** Whether the cells are what the name promises. "Location" may hold coordinates, and "State" a status. */
function keepsPromise(column: Column): boolean {
  const { name, cells, header } = column;
  if (isEmpty(column)) return !isStreet(column) || name!.isLine;
  switch (name!.role) {
    case 'number':
      return holdsNumbers(column);
    case 'postcode':
      return mostly(cells, (cell) => hasDigit(cell) && cell.length < 12);
    case 'state':
      return mostly(
        cells,
        (cell) => hasWord(cell) && !/^((in)?activ[eoa]|open|closed|pending|done|new|paid)$/i.test(cell),
      );
    default:
      if (isLocation(column)) return mostly(cells, isStreetLine);
      // A second line may be a flat's number.
      return mostly(cells, hasWord) || (name!.isLine && !header.includes('1'));
  }
}

/** Beside an address, "Location" is that again, often with coordinates. */
function withoutSpareLocation(named: Column[]): Column[] {
  const others = named.filter((column) => !isLocation(column));
  return others.some(isStreet) ? others : named;
}

/** Of several addresses in one table, the one to deliver to, unless that cannot be told. */
function chooseQualifier(streets: Column[]): string | undefined {
  const all = [...new Set(streets.map(({ name }) => name!.qualifier))];
  const unbilled = all.length > 1 ? all.filter((qualifier) => !/^(bill|mailing)/.test(qualifier)) : all;
  const shipped =
    unbilled.length > 1 ? unbilled.filter((qualifier) => /^(ship|delivery)/.test(qualifier)) : unbilled;
  return shipped.length === 1 ? shipped[0] : undefined;
}

/** Exports often have the street twice: whole, and in parts. */
function withoutRepeats(streets: Column[]): Column[] {
  const isPartOf = (part: Column, whole: Column) =>
    part.cells.every((cell, at) => whole.cells[at]!.includes(cell));
  return streets.filter((column) =>
    isEmpty(column)
      ? true
      : !streets.some(
          (other) =>
            other !== column &&
            isPartOf(column, other) &&
            (other.index < column.index || !isPartOf(other, column)),
        ),
  );
}

/** The named columns of one address, or why they cannot be told. */
function chooseByNames(named: Column[]): Column[] | string {
  const qualifier = chooseQualifier(named.filter((column) => isStreet(column) && !isEmpty(column)));
  if (qualifier === undefined) return 'It seems to hold several addresses.';
  const own = named.filter(({ name }) => name!.qualifier === qualifier);
  const hasOwn = (role: Role) => own.some(({ name }) => name!.role === role);
  const shared = named.filter(
    (column) => qualifier && !column.name!.qualifier && !isStreet(column) && !hasOwn(column.name!.role),
  );

  const streets = withoutRepeats(own.filter(isStreet));
  const wholes = streets.filter(({ name }) => !name!.isLine);
  if (wholes.length > 1) return `Both “${wholes[0]!.header}” and “${wholes[1]!.header}” could be the street.`;

  // A house number stands beside its street. Elsewhere, "No" is likelier to count the rows.
  const isHouses = ({ index, header }: Column) =>
    /house|street|haus|huis|door|puerta/i.test(header) ||
    streets.some((street) => !mostly(street.cells, isStreetLine) && Math.abs(street.index - index) === 1);
  const others = [...own, ...shared].filter(
    (column) =>
      !isStreet(column) && (column.name!.role !== 'number' || (isHouses(column) && !countsRows(column))),
  );
  return [...streets, ...others].sort((a, b) => a.index - b.index);
}

const countsRows = ({ cells }: Column) =>
  cells.length > 2 && cells[0] === '1' && cells.every((cell, at) => !at || +cell > +cells[at - 1]!);

/** Whether a column that was left over could be a part that the chosen ones lack. */
function mayBelong(column: Column, chosen: Column[]): boolean {
  const { header, name, cells, index } = column;
  const has = (role: Role) => chosen.some((other) => other.name?.role === role && !isEmpty(other));
  const streets = chosen.filter((other) => !other.name || isStreet(other));
  const inStreet = (test: (cell: string) => boolean) => streets.some((street) => mostly(street.cells, test));
  const isBeside = chosen.some((other) => Math.abs(other.index - index) === 1);
  const isBetween = index > chosen[0]!.index && index < chosen.at(-1)!.index;
  const isRepeat = streets.some((street) => cells.every((cell, at) => street.cells[at]!.includes(cell)));
  if (isRepeat) return false;

  const hint = name?.role ?? hintIn(header);
  const isOtherThing = namesSomethingElse(header) && (!hint || hint === 'number' || hint === 'address');
  if (isOtherThing) return false;
  if (holdsNumbers(column) && !has('number') && !inStreet(hasDigit) && !countsRows(column)) return true;
  if (hint === 'address' || hint === 'street')
    return !name && (mostly(cells, hasWord) || holdsNumbers(column));

  const hasTown = has('city') || inStreet(holdsTown);
  if (hint === 'city' && !hasTown) return true;
  // A known name was left out for its cells, or for being of another address.
  if (name && !name.qualifier) return !has(name.role) && name.role !== 'number' && keepsPromise(column);
  if (hint)
    return (
      hint !== 'number' && !has(hint) && (hint === 'postcode' ? mostly(cells, hasDigit) : holdsNames(column))
    );
  if (holdsNames(column)) {
    const isStateCode = !has('state') && mostly(cells, (cell) => /^[A-Z]{2,3}$/.test(cell));
    const mayBeTown =
      !has('city') && (hasTown || has('postcode') ? isBeside && index > chosen[0]!.index : true);
    return isBetween || mayBeTown || (isStateCode && isBeside);
  }
  if (mostly(cells, isPostcode))
    return (
      !has('postcode') &&
      (isBeside || !hasTown) &&
      new Set(cells.filter(Boolean).map(({ length }) => length)).size < 4
    );
  return (
    isBetween &&
    (holdsNumbers(column) || mostly(cells, (cell) => cell.length < 5) || mostly(cells, isStreetLine))
  );
}

export function guessColumns(headers: string[], rows: Row[]): Guess {
  const step = Math.ceil(rows.length / ROWS_SAMPLED);
  const sample = rows.filter(({ flaw }, at) => at % step === 0 && !flaw);
  const columns = headers.map((header, index): Column => ({
    index,
    header,
    name: readName(header),
    cells: sample.map(({ cells }) => tidy(cells[index])),
  }));
  const named = withoutSpareLocation(columns.filter((column) => column.name && keepsPromise(column)));

  // With no name to go by, only a column of whole addresses is plain enough.
  const wholes = columns.filter(
    ({ cells, header }) => !namesSomethingElse(header) && mostly(cells, isStreetLine),
  );
  const hasNamedStreet = named.some((column) => isStreet(column) && !isEmpty(column));
  const isPlain = wholes.length === 1 && (columns.length === 1 || mostly(wholes[0]!.cells, holdsTown));
  if (!hasNamedStreet && !isPlain) return ask('No column is plainly the street.');
  const chosen = hasNamedStreet
    ? chooseByNames(named)
    : wholes.map((column) => ({ ...column, name: undefined }));
  if (typeof chosen === 'string') return ask(chosen);

  const addressColumns = chosen.map(({ index }) => index);
  const leftOver = columns.find(
    (column) => !addressColumns.includes(column.index) && !isEmpty(column) && mayBelong(column, chosen),
  );
  return leftOver ? ask(`“${leftOver.header}” may be a part of the address.`) : { addressColumns };
}
