// Finds the table in a grid of cells: below any title, and without its empty rows and columns.
import { guessFromHeaders, looksLikeAnAddress, namesAPlace } from './columns.js';
import { MAX_ROWS, type Row, type Table, Unreadable } from './table.js';

/** How far down a header may be, and how many rows a guess is based on. */
export const ROWS_SAMPLED = 30;

const isFilled = (cell: string | undefined) => !!cell?.trim();
/** A row of dashes only rules off the header. */
const isContent = (cell: string) => /[^\s:-]/.test(cell);
const countFilled = ({ cells }: Row) => cells.filter(isFilled).length;

export const numbered = (grid: string[][]): Row[] =>
  grid.map((cells, index) => ({ number: index + 1, cells })).filter(({ cells }) => cells.some(isContent));

/** A title such as "Address" over a wider table is no header. */
export function findHeader(rows: Row[]): Row | undefined {
  const candidates = rows.slice(0, ROWS_SAMPLED).filter(({ cells }) => cells.some(namesAPlace));
  const score = (row: Row) => guessFromHeaders(row.cells).length * 1000 + countFilled(row);
  return candidates.sort((a, b) => score(b) - score(a))[0];
}

function checked(table: Table): Table {
  if (!table.rows.length) throw new Unreadable('There are no rows of addresses in it.');
  if (table.rows.length <= MAX_ROWS) return table;
  const count = (rows: number) => rows.toLocaleString('en');
  throw new Unreadable(
    `It has ${count(table.rows.length)} rows, and the limit is ${count(MAX_ROWS)}. Split it up.`,
  );
}

export const toPlainLines = (lines: string[]): Table =>
  checked({
    isPlainLines: true,
    headers: ['Address'],
    rows: numbered(lines.map((line) => [line])),
    addressColumns: [0],
  });

function guessFromCells(rows: Row[]): number[] {
  const sample = rows.slice(0, ROWS_SAMPLED);
  const hits = (column: number) =>
    sample.filter(({ cells }) => looksLikeAnAddress(cells[column] ?? '')).length;
  const counts = sample[0]?.cells.map((_, column) => hits(column)) ?? [];
  const most = Math.max(0, ...counts);
  return most && most >= sample.length / 2 ? [counts.indexOf(most)] : [];
}

/** Without a header that we know, the first full row is one unless it is like the rest: if it holds no digit. */
function unknownHeader(rows: Row[]): { header: Row | undefined; first: Row | undefined } {
  const sample = rows.slice(0, ROWS_SAMPLED);
  const first = sample.find((row) => countFilled(row) > 1) ?? sample[0];
  const isHeader = first && rows.length > 1 && !first.cells.some((cell) => /\d/.test(cell));
  return { header: isHeader ? first : undefined, first: isHeader ? first : sample[0] };
}

/** `canShift` is for text, where a separator in a cell without quotes moves the cells after it. */
export function toTable(all: Row[], canShift: boolean): Table {
  const known = findHeader(all);
  const { header, first } = known ? { header: known, first: known } : unknownHeader(all);
  const rows = all.slice(all.indexOf(first!) + (header ? 1 : 0));

  const used = new Set<number>();
  for (const { cells } of [header ?? { cells: [] }, ...rows]) {
    cells.forEach((cell, column) => isFilled(cell) && used.add(column));
  }
  const columns = [...used].sort((a, b) => a - b);
  const headers = columns.map((column, at) => header?.cells[column]?.trim() || `Column ${at + 1}`);
  const width = canShift && header ? header.cells.length : Infinity;
  const kept = rows.map(({ number, cells }): Row => {
    const row = { number, cells: columns.map((column) => cells[column] ?? '') };
    const isTooWide = cells.slice(width).some(isFilled);
    return isTooWide
      ? {
          ...row,
          flaw: 'It has more cells than the header. Put quotes around a cell that holds the separator.',
        }
      : row;
  });
  const addressColumns = known ? guessFromHeaders(headers) : guessFromCells(kept);
  return checked({ isPlainLines: false, headers, rows: kept, addressColumns });
}
