// Finds the table in a grid of cells: below any title, and without its empty rows and columns.
import { addedColumnsIn, earlierChoice, withoutAddedColumns } from './earlier-download.js';
import { restored } from './formulas.js';
import { guessColumns } from './guess.js';
import { findHeader, isLikeData, isPlainHeader, ROWS_SAMPLED } from './header.js';
import { MAX_ROWS, NO_HEADER, type Row, SHIFTED, type Source, Unreadable, type WholeTable } from './table.js';

const isFilled = (cell: string | undefined) => !!cell?.trim();
/** A row of dashes only rules off the header. */
const isContent = (cell: string) => /[^\s:-]/.test(cell);

export const numbered = (grid: string[][]): Row[] =>
  grid.map((cells, index) => ({ number: index + 1, cells })).filter(({ cells }) => cells.some(isContent));

function checkSize(rows: Row[]): void {
  if (!rows.length) throw new Unreadable('There are no rows of addresses in it.');
  if (rows.length <= MAX_ROWS) return;
  const count = (length: number) => length.toLocaleString('en');
  throw new Unreadable(
    `It has ${count(rows.length)} rows, and the limit is ${count(MAX_ROWS)}. Split it up.`,
  );
}

/** The last row is none, as a header needs a row under it. */
const headerChoicesOf = (all: Row[]) =>
  all
    .slice(0, Math.min(ROWS_SAMPLED, all.length - 1))
    .map(({ number, cells }) => ({ number, text: cells.filter(isFilled).join(', ').slice(0, 60) }));

/** A spreadsheet copies a cell that has a line break in quotes. */
const LINE = /"((?:[^"\n]|""){1,500}\n(?:[^"]|""){1,500})"(?:\n|$)|([^\n]*)\n|([^\n]+)/g;

export function toPlainLines(text: string): WholeTable {
  const grid = Array.from(text.matchAll(LINE), ([, quoted, line, last]) => [
    quoted?.replaceAll('""', '"') ?? line ?? last!,
  ]);
  const rows = numbered(grid);
  checkSize(rows);
  return {
    grid,
    isPlainLines: true,
    headers: ['Address'],
    rows,
    addressColumns: [0],
    headerRow: NO_HEADER,
    headerChoices: headerChoicesOf(rows),
    titles: 0,
  };
}

/** `canShift` is for text, where a separator in a cell without quotes moves the cells after it. */
export function toTable(given: string[][], { headerRow, content }: Source, canShift: boolean): WholeTable {
  const isOurCsv = canShift && given.slice(0, ROWS_SAMPLED).some((cells) => addedColumnsIn(cells).length);
  const grid = isOurCsv ? given.map((cells) => cells.map(restored)) : given;
  const all = numbered(grid);
  const guessed = headerRow === undefined ? findHeader(all) : undefined;
  // People often paste rows without their header, and a lost address is worse than a header that is sent.
  const isSure = guessed && (typeof content !== 'string' || isPlainHeader(guessed));
  const header = isSure ? guessed : all.find(({ number }) => number === headerRow);
  const at = header ? all.indexOf(header) : -1;
  const body = all.slice(at + 1);
  const above = all.slice(0, Math.max(at, 0));
  const data = [...above.filter((row) => isLikeData(row, body)), ...body];
  checkSize(data);

  const used = new Set<number>();
  for (const { cells } of header ? [header, ...data] : data)
    cells.forEach((cell, column) => isFilled(cell) && used.add(column));
  const columns = [...used].sort((a, b) => a - b);
  const width = canShift && header ? header.cells.length : Infinity;
  const { headers, rows } = withoutAddedColumns(
    columns.map((column, index) => header?.cells[column]?.trim() || `Column ${index + 1}`),
    data.map(({ number, cells }) => ({
      number,
      cells: columns.map((column) => cells[column] ?? ''),
      flaw: cells.slice(width).some(isFilled) ? SHIFTED : undefined,
    })),
  );
  return {
    grid,
    isPlainLines: false,
    headers,
    rows,
    ...guessColumns(headers, rows),
    ...earlierChoice(headers, rows),
    headerRow: header?.number ?? NO_HEADER,
    headerChoices: headerChoicesOf(all),
    titles: above.length + body.length - data.length,
  };
}
