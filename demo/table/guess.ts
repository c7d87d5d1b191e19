// Which columns make up the address. It ticks what is plainly named, and says what it does not know.
import {
  hasDigit,
  hasWord,
  holdsTown,
  isHouseNumber,
  isStreetLine,
  mostly,
  valueOf,
  withoutFormatting,
} from './cells.js';
import { isVagueNumber, type Name, readName, type Role, ROLES_IN_ORDER } from './names.js';
import type { Row, Table } from './table.js';

const CELLS_SAMPLED = 200;
const STATUS = /^((in)?activ[eoa]|open|closed|pending|done|new|paid)$/i;

type Guess = Pick<Table, 'addressColumns' | 'doubt' | 'addresses'>;

interface Column {
  index: number;
  header: string;
  /** The first that are filled. */
  cells: string[];
}

type Named = Column & Name;

/** What the cells of each part look like. "District" may hold a number, and "State" a status. */
const LOOKS: Record<Role, (cell: string) => boolean> = {
  street: hasWord,
  number: (cell) => isHouseNumber(withoutFormatting(cell, 'number')),
  suffix: (cell) => cell.length < 9,
  district: hasWord,
  postcode: (cell) => hasDigit(cell) && cell.length < 12,
  city: hasWord,
  state: (cell) => hasWord(cell) && !STATUS.test(cell),
  country: hasWord,
};

function sample(rows: Row[], index: number): string[] {
  const filled: string[] = [];
  for (const { cells, flaw } of rows) {
    const value = flaw ? '' : valueOf(cells[index]);
    if (value && filled.push(value) === CELLS_SAMPLED) break;
  }
  return filled;
}

const indexesOf = (columns: Column[]) => columns.map(({ index }) => index).sort((a, b) => a - b);
const holdsAddresses = ({ cells }: Column) => mostly(cells, (cell) => isStreetLine(cell) && holdsTown(cell));
const countsRows = ({ cells }: Column) => cells.length > 2 && cells.every((cell, at) => cell === `${at + 1}`);

/** "Address 2" goes on from "Address 1", unless each is a whole address. */
const isFurtherLine = (column: Named, named: Named[]) =>
  column.role === 'street' &&
  column.line > 1 &&
  !named.some((other) => other.role === 'city' && other.line === column.line) &&
  !holdsAddresses(column);

/** The first column of each address in the table. */
function streetsIn(named: Named[]): Named[] {
  const streets = named
    .filter(
      (column) => column.role === 'street' && !isFurtherLine(column, named) && mostly(column.cells, hasWord),
    )
    .sort((a, b) => +mostly(b.cells, hasDigit) - +mostly(a.cells, hasDigit) || a.index - b.index);
  const keyOf = ({ qualifier, line }: Named) => `${qualifier} ${line || 1}`;
  return streets.filter((street) => street === streets.find((other) => keyOf(other) === keyOf(street)));
}

/** One column for each other part: the street's own, or else one that belongs to no address in particular. */
function partsOf(street: Named | undefined, named: Named[], isOnly: boolean): Named[] {
  const { qualifier = '', line = 0, index = NaN, cells = [] } = street ?? {};
  const isOwn = (part: Named) => part.qualifier === qualifier && (part.line || 1) === (line || 1);
  const isHouse = (part: Named) =>
    Math.abs(part.index - index) === 1 && !mostly(cells, isStreetLine) && !countsRows(part);
  const parts = named
    .filter((part) => isOwn(part) || (!part.qualifier && !part.line && (isOnly || part.role === 'country')))
    .filter((part) => mostly(part.cells, LOOKS[part.role]) && (!isVagueNumber(part) || isHouse(part)))
    .sort((a, b) => +isOwn(b) - +isOwn(a) || a.rank - b.rank);
  return ROLES_IN_ORDER.slice(1).flatMap((role) => parts.find((part) => part.role === role) ?? []);
}

function addressAt(street: Named, named: Named[], isOnly: boolean): Named[] {
  const lines = named.filter(
    (column) =>
      isFurtherLine(column, named) &&
      column.qualifier === street.qualifier &&
      column.stem.slice(0, 3) === street.stem.slice(0, 3),
  );
  return [street, ...lines, ...partsOf(street, named, isOnly)];
}

function lackOf(address: Named[]): string | undefined {
  const has = (role: Role, look: (cell: string) => boolean) =>
    address.some((part) => part.role === role || (part.role === 'street' && mostly(part.cells, look)));
  if (!has('city', holdsTown)) return 'No column is plainly the town.';
  return has('number', hasDigit) ? undefined : 'No column is plainly the house number.';
}

export function guessColumns(headers: string[], rows: Row[]): Guess {
  const columns = headers.map((header, index): Column => ({ index, header, cells: sample(rows, index) }));
  const named = columns.flatMap((column): Named[] => {
    const name = column.cells.length ? readName(column.header) : undefined;
    return name ? [{ ...column, ...name }] : [];
  });
  const streets = streetsIn(named);

  if (streets.length > 1) {
    const addresses = streets.map((street) => ({
      name: street.header,
      columns: indexesOf(addressAt(street, named, false)),
      rows: rows.filter(({ cells }) => valueOf(cells[street.index])).length,
    }));
    const counts = addresses.map(({ name, rows }) => `${rows.toLocaleString('en')} with “${name}”`);
    return {
      addressColumns: [],
      addresses,
      doubt: `It holds several addresses. Rows: ${counts.join(', and ')}.`,
    };
  }
  if (streets[0]) {
    const address = addressAt(streets[0], named, true);
    return { addressColumns: indexesOf(address), doubt: lackOf(address) };
  }
  const wholes = columns.filter(holdsAddresses);
  if (columns.length === 1) return { addressColumns: [0] };
  return wholes.length === 1
    ? {
        addressColumns: indexesOf(wholes),
        doubt: `No column is named as the street, but “${wholes[0]!.header}” looks like an address.`,
      }
    : {
        addressColumns: indexesOf(partsOf(undefined, named, true)),
        doubt: 'No column is plainly the street.',
      };
}
