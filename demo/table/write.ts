// A download is the file that came in, with our columns added. Every row stays in its place.
import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/universal';
import { openSheet } from './add-to-workbook.js';
import { ADDED_HEADERS, addedColumnsIn } from './earlier-download.js';
import { defused } from './formulas.js';
import { readTable } from './read.js';
import { type Cells, NO_HEADER, type Source } from './table.js';

export type Format = 'comma' | 'semicolon' | 'xlsx';

/** Excel splits a CSV file at the separator of its own locale, and reads numbers by it too. */
function toCsv(rows: Cells[], format: Format): Blob {
  const [delimiter, decimal] = format === 'semicolon' ? [';', ','] : [',', '.'];
  const toCell = (cell: string | number = '') =>
    typeof cell === 'number' ? `${cell}`.replace('.', decimal) : defused(cell);
  const csv = Papa.unparse(
    rows.map((cells) => Array.from(cells, toCell)),
    { delimiter },
  );
  // Without the mark, Excel takes the file for Windows-1252.
  return new Blob(['\ufeff', csv, '\r\n'], { type: 'text/csv;charset=utf-8' });
}

/** `outcomes` has the added cells by the row's number. */
export async function writeDownload(
  source: Source,
  outcomes: [number, Cells][],
  format: Format,
): Promise<Blob> {
  const { grid, headerRow, headers, rows, sheet } = await readTable(source);
  const bytes = format === 'xlsx' && sheet && new Uint8Array(await (source.content as Blob).arrayBuffer());
  const workbook = bytes ? openSheet(bytes, sheet) : undefined;
  const width = grid.reduce((most, { length }) => Math.max(most, length), workbook?.width ?? 0);
  const earlier = addedColumnsIn(grid[headerRow - 1]?.map((name) => name.trim()) ?? []);
  const columns = ADDED_HEADERS.map((_, at) => earlier[at] ?? width + at - earlier.length);
  const placed = (cells: Cells, row: Cells = []) =>
    cells.reduce<Cells>((all, cell, at) => Object.assign(all, { [columns[at]!]: cell }), row);
  const added = new Map(outcomes.map(([number, cells]) => [number - 1, placed(cells)]));

  // A table with no header gets one. A workbook may have a free row for it, and must not move under its formulas.
  const headerAt = headerRow !== NO_HEADER ? headerRow - 1 : workbook ? rows[0]!.number - 2 : -1;
  const names =
    headerRow === NO_HEADER
      ? Array.from({ length: width }, (_, at) => (width === 1 ? headers[0]! : `Column ${at + 1}`))
      : [];
  if (headerAt >= 0 || (workbook?.canMove() ?? true)) added.set(headerAt, placed(ADDED_HEADERS, names));
  if (workbook) return new Blob([workbook.save(added, added.has(-1))]);

  const length = Math.max(width, ...columns.map((column) => column + 1));
  const whole = (cells: string[], index: number): Cells =>
    Object.assign(Array(length).fill(''), cells, added.get(index));
  const all = [...(added.has(-1) ? [whole([], -1)] : []), ...grid.map(whole)];
  if (format !== 'xlsx') return toCsv(all, format);
  // Text is written as text, so leading zeros stay, and a cell that begins with = cannot run.
  const toCell = (value: string | number) =>
    value === '' ? null : { value, type: typeof value === 'number' ? Number : String };
  return writeXlsxFile(all.map((cells) => cells.map(toCell))).toBlob();
}
