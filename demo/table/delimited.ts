import Papa from 'papaparse';
import { guessFromHeaders } from './columns.js';
import { findHeader, numbered, ROWS_SAMPLED, toPlainLines, toTable } from './grid.js';
import { type Table, Unreadable } from './table.js';

// Addresses are full of commas, so any other separator that fits as well wins.
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 100_000;

/** A quote opens a cell only straight after the separator, but people type a space between. */
const withoutSpaceBeforeQuotes = (text: string, separator: string) =>
  text.replace(RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');

const parse = (text: string, separator: string) =>
  Papa.parse<string[]>(withoutSpaceBeforeQuotes(text, separator), { delimiter: separator, newline: '\n' });

/** How well the separator makes a table of the first rows. */
function fitOf(text: string, separator: string) {
  const rows = numbered(parse(text.slice(0, SAMPLE_LENGTH), separator).data).slice(0, 2 * ROWS_SAMPLED);
  const header = findHeader(rows);
  const width =
    (header ?? rows.find(({ cells }) => cells.filter((cell) => cell.trim()).length > 1))?.cells.length ?? 1;
  const share = rows.filter(({ cells }) => cells.length === width).length / rows.length;
  const named = header ? guessFromHeaders(header.cells).length : 0;
  return { separator, header, width, share, score: (width > 1 ? named + share : 0) + (header ? 1 : 0) };
}

function parseWhole(text: string, separator: string): string[][] {
  const { data, errors } = parse(text, separator);
  // A quote that is not closed swallows the rows after it.
  const swallowing = errors.find(
    ({ type, row = 0 }) => type === 'Quotes' && data[row]?.some((cell) => cell.includes('\n')),
  );
  if (!swallowing) return data;
  throw new Unreadable(
    `Row ${swallowing.row! + 1} has a quote (") that is not closed. Close it, or double it.`,
  );
}

/** Reads CSV, TSV and the like. Text that is no table is plain lines. */
export function readDelimited(given: string, isPasted: boolean): Table {
  // Excel's own note of the separator.
  const [note = '', declared] = /^"?sep=([,;|\t])"?\n/i.exec(given) ?? [];
  const text = note ? given.slice(note.length - 1) : given;
  const fits = (declared ? [declared] : SEPARATORS).map((separator) => fitOf(text, separator));
  const { separator, header, width, share } = fits.sort((a, b) => b.score - a.score)[0]!;

  // Under a lone header, a comma is part of the address.
  if (header && width === 1)
    return toTable(numbered(parseWhole(text, separator).map((cells) => [cells.join(separator)])), false);
  const isTable = header || (width > 1 && share > 0.75 && !(isPasted && separator === ','));
  if (!isTable) return toPlainLines(text.split('\n'));
  const grid = parseWhole(text, separator);
  // If the header has a space after each separator, that space belongs to the separator.
  const isSpaced = header?.cells.slice(1).every((cell) => !cell || cell.startsWith(' '));
  const table = toTable(
    numbered(isSpaced ? grid.map((cells) => cells.map((cell) => cell.trim())) : grid),
    true,
  );
  // Pasted cells without a header are mostly the parts of an address, and nothing else.
  const isBare = isPasted && !table.addressColumns.length && table.headers[0] === 'Column 1';
  return isBare ? { ...table, addressColumns: Array.from(table.headers.keys()) } : table;
}
