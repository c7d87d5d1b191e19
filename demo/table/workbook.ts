import { readSheet } from 'read-excel-file/universal';
import { notATable } from './decode.js';
import { showAsFormatted } from './formats.js';
import { numbered, toTable } from './grid.js';
import { countNames, ROWS_SAMPLED } from './header.js';
import { partNames, readPart, type Worksheet, worksheetsOf } from './package-parts.js';
import { type Source, Unreadable, type WholeTable } from './table.js';

/** A spreadsheet shows 15 digits, and hides the noise of binary fractions behind them. */
const SHOWN_DIGITS = 15;

/** By the name of a file inside them. */
const OTHER_ZIPS: [part: RegExp, what: string][] = [
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook (.xlsb)'],
  [/^word\//, 'a Word document'],
  [/^ppt\//, 'a PowerPoint presentation'],
  [/\.iwa$/, "a file of Apple's Numbers or Pages"],
];

function toText(cell: unknown): string {
  if (cell instanceof Date) {
    const toTheSecond = new Date(Math.round(cell.getTime() / 1000) * 1000);
    return toTheSecond
      .toISOString()
      .replace(/(T00:00:00)?\.\d+Z$/, '')
      .replace('T', ' ');
  }
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell === 'number' && !Number.isInteger(cell)) return `${Number(cell.toPrecision(SHOWN_DIGITS))}`;
  return `${(cell ?? '') as string}`.replace(/\r\n?/g, '\n');
}

function checkKind(zip: Uint8Array): void {
  const names = partNames(zip);
  if (names.includes('xl/workbook.xml')) return;
  const kind = readPart(zip, 'mimetype');
  if (kind.includes('opendocument')) {
    throw notATable(
      kind.includes('spreadsheet') ? 'an OpenDocument spreadsheet (.ods)' : 'an OpenDocument file',
    );
  }
  const other = OTHER_ZIPS.find(([part]) => names.some((name) => part.test(name)));
  throw other
    ? notATable(other[1])
    : new Unreadable('This is an archive. Unpack it, and open the CSV or xlsx file inside.');
}

async function readSheets(bytes: Uint8Array<ArrayBuffer>): Promise<(Worksheet & { grid: string[][] })[]> {
  try {
    checkKind(bytes);
    const sheets = [];
    for (const sheet of worksheetsOf(bytes)) {
      const cells = await readSheet(bytes.buffer, sheet.name, { trim: false });
      sheets.push({ ...sheet, grid: cells.map((row) => row.map(toText)) });
    }
    return sheets.filter(({ grid }) => numbered(grid).length);
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable(
      'It is damaged, or was not saved whole. Open it in a spreadsheet, and save it again.',
    );
  }
}

/** Reads the sheet that was asked for. Otherwise it takes a visible one: the first that names an address, or the longest. */
export async function readWorkbook(bytes: Uint8Array<ArrayBuffer>, source: Source): Promise<WholeTable> {
  const sheets = await readSheets(bytes);
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const sheet =
    sheets.find(({ name }) => name === source.sheet) ??
    visible.find(({ grid }) => numbered(grid.slice(0, ROWS_SAMPLED)).slice(0, -1).some(countNames)) ??
    visible.toSorted((a, b) => b.grid.length - a.grid.length)[0];
  if (!sheet) {
    throw new Unreadable(
      sheets.length
        ? `Only its hidden sheet “${sheets[0]!.name}” has any rows. Unhide it, if that is the one.`
        : 'There are no rows of addresses in it.',
    );
  }
  showAsFormatted(bytes, sheet.path, sheet.grid);
  return {
    ...toTable(sheet.grid, source, false),
    sheet: sheet.name,
    sheets: sheets.map(({ name, isHidden }) => ({ name, isHidden })),
  };
}
