import Papa from 'papaparse';
import { hasWord, isHouseNumber, isPostcode, isStreetLine, tidy } from './cells.js';
import { numbered, toPlainLines, toTable } from './grid.js';
import { countFilled, countNames, isPlainHeader, ROWS_SAMPLED } from './header.js';
import { NO_HEADER, type Source, Unreadable, type WholeTable } from './table.js';

// Addresses are full of commas, so any other separator that fits as well wins.
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 100_000;

/**
 * Mends three habits that spreadsheets bear with: a space between the separator and a quote, a cell that opens with a
 * phrase in quotes and goes on, and quotes inside a quoted cell that were not doubled.
 */
function withPlainQuotes(text: string, separator: string): string {
  const opening = `[${separator}] *"`;
  const upToLastQuote = `(?! *(?:[${separator}]|$))(?:(?!${opening})[^\n])*?"(?=${opening}|$)`;
  const quoted = RegExp(
    `(^|[${separator}]) *("[^"]*(?:""[^"]*)*")(${upToLastQuote}|[^${separator}\n]*)`,
    'gm',
  );
  return text.replace(quoted, (_, before: string, phrase: string, rest: string) => {
    if (!rest.trim() || phrase.includes('\n')) return before + phrase + rest;
    const cell = (phrase + rest).trimEnd();
    return `${before}"${(cell.endsWith('"') ? cell.slice(1, -1) : phrase + rest).replaceAll('"', '""')}"`;
  });
}

const parse = (text: string, separator: string) =>
  Papa.parse<string[]>(withPlainQuotes(text, separator), { delimiter: separator, newline: '\n' });

/** How well the separator makes a table of the first rows. Only a header with plain names counts here. */
function fitOf(text: string, separator: string) {
  const rows = numbered(parse(text.slice(0, SAMPLE_LENGTH), separator).data).slice(0, 2 * ROWS_SAMPLED);
  const [header] = rows
    .slice(0, ROWS_SAMPLED)
    .filter(countNames)
    .sort((a, b) => countNames(b) - countNames(a) || countFilled(b) - countFilled(a));
  const shareOf = (width: number) => rows.filter(({ cells }) => cells.length === width).length / rows.length;
  const widths = rows.filter((row) => countFilled(row) > 1).map(({ cells }) => cells.length);
  const width = header?.cells.length ?? widths.sort((a, b) => shareOf(b) - shareOf(a))[0] ?? 1;
  const [share, named] = [shareOf(width), header ? countNames(header) : 0];
  return { separator, header, width, share, score: (width > 1 ? named + share : 0) + (header ? 1 : 0) };
}

function parseWhole(text: string, separator: string): string[][] {
  const { data, errors } = parse(text, separator);
  // A quote that is not closed swallows the rows after it.
  const swallowing = errors.find(
    ({ type, row = 0 }) => type === 'Quotes' && data[row]?.some((cell) => cell.includes('\n')),
  );
  if (!swallowing) return text.endsWith('\n') ? data.slice(0, -1) : data;
  throw new Unreadable(
    `Row ${swallowing.row! + 1} has a quote (") that is not closed. Close it, or double it.`,
  );
}

/** Whether the cells are a street with its number, and then only more parts of an address. */
function isAddressAlone(cells: string[]): boolean {
  const [first = '', second = ''] = cells;
  const isPart = (cell: string) => !cell || hasWord(cell) || isHouseNumber(cell) || isPostcode(cell);
  return (
    isStreetLine(isHouseNumber(second) ? `${first} ${second}` : first) &&
    cells.every(isPart) &&
    cells.length < 6
  );
}

/** Lines that differ in their number of cells may hold names and phone numbers, so only the user can have them sent whole. */
function readRagged(text: string, separator: string, source: Source): WholeTable | undefined {
  if (
    numbered(parse(text, separator).data).every(
      (row) => countFilled(row) < 2 || isAddressAlone(row.cells.map(tidy)),
    )
  )
    return undefined;
  const table = toTable(
    parseWhole(text, separator),
    { ...source, headerRow: source.headerRow ?? NO_HEADER },
    false,
  );
  const whole = {
    name: 'Each whole line',
    columns: Array.from(table.headers.keys()),
    rows: table.rows.length,
  };
  return {
    ...table,
    addressColumns: [],
    addresses: [whole],
    doubt: 'Its lines differ in their number of cells.',
  };
}

/** Reads CSV, TSV and the like. Text that is no table is plain lines. */
export function readDelimited(given: string, source: Source): WholeTable {
  const isPasted = typeof source.content === 'string';
  // Excel's own note of the separator.
  const [note = '', declared] = /^"?sep=([,;|\t])"?\n/i.exec(given) ?? [];
  const text = note ? given.slice(note.length - 1) : given;
  const fits = (declared ? [declared] : SEPARATORS).map((separator) => fitOf(text, separator));
  const { separator, header: named, width, share } = fits.sort((a, b) => b.score - a.score)[0]!;
  const header = named && (!isPasted || isPlainHeader(named)) ? named : undefined;

  const isTable = width > 1 && (header || (share >= 0.6 && !(isPasted && separator === ',')));
  if (!isTable && !header && !(isPasted && separator === ',')) {
    const ragged = readRagged(text, separator, source);
    if (ragged) return ragged;
  }
  if (!isTable) {
    const headerRow = source.headerRow ?? header?.number ?? NO_HEADER;
    if (headerRow === NO_HEADER) return toPlainLines(text);
    // Under a lone header, a comma is part of the address.
    const lines = parseWhole(text, separator).map((cells) => [cells.join(separator)]);
    return { ...toTable(lines, { ...source, headerRow }, false), addressColumns: [0], doubt: undefined };
  }
  const grid = parseWhole(text, separator);
  // If the header has a space after each separator, that space belongs to the separator.
  const isSpaced = header?.cells.slice(1).every((cell) => !cell || cell.startsWith(' '));
  const table = toTable(
    isSpaced ? grid.map((cells) => cells.map((cell) => cell.trim())) : grid,
    source,
    true,
  );
  // Whoever pastes such cells without a header has selected the address.
  const isBare =
    isPasted && table.headerRow === NO_HEADER && table.rows.every(({ cells }) => isAddressAlone(cells));
  return isBare ? { ...table, addressColumns: Array.from(table.headers.keys()), doubt: undefined } : table;
}
