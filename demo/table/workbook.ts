import readXlsxFile from 'read-excel-file/universal';
import { notATable } from './decode.js';
import { findHeader, numbered, toTable } from './grid.js';
import type { Table } from './table.js';
import { restoreZeros } from './zero-padding.js';

/** A spreadsheet shows 15 digits, and hides the noise of binary fractions behind them. */
const SHOWN_DIGITS = 15;

function toText(cell: unknown): string {
  if (cell instanceof Date)
    return cell
      .toISOString()
      .replace(/(T00:00:00)?\.\d+Z$/, '')
      .replace('T', ' ');
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell === 'number' && !Number.isInteger(cell)) return `${Number(cell.toPrecision(SHOWN_DIGITS))}`;
  return `${(cell ?? '') as string}`.replace(/\r\n?/g, '\n');
}

/** Reads the first sheet that has an address column or, failing that, the first that has anything. */
export async function readWorkbook(bytes: Uint8Array<ArrayBuffer>): Promise<Table> {
  const sheets = await readXlsxFile(bytes.buffer, { trim: false }).catch(() => {
    throw notATable('an archive or a document, or a damaged xlsx file');
  });
  const grids = sheets.map(({ data }) => data.map((cells) => cells.map(toText)));
  const grid =
    grids.find((cells) => findHeader(numbered(cells))) ?? grids.find((cells) => numbered(cells).length) ?? [];
  const index = Math.max(0, grids.indexOf(grid));
  restoreZeros(bytes, index, grid);
  return { ...toTable(numbered(grid), false), sheet: sheets.length > 1 ? sheets[index]!.sheet : undefined };
}
