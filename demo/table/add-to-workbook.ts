// Adds cells to the XML of one sheet. All else in the workbook stays as it came.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { attribute, columnIndex, worksheetsOf } from './package-parts.js';
import type { Cells } from './table.js';

const ROW = /<((?:\w+:)?)row(\s[^>]*?)?(?:\/>|>([^]*?)<\/\1row>)/g;
const CELL = /<((?:\w+:)?)c(\s[^>]*?)?(?:\/>|>[^]*?<\/\1c>)/g;
/** Whatever names a cell would name the wrong one if the rows moved. */
const REFERENCE =
  /<(\w+:)?(f|mergeCell|hyperlink|conditionalFormatting|dataValidation|autoFilter|tablePart|drawing|legacyDrawing|definedName)[\s>]/;

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Text is written as text, so a cell that begins with = cannot run. */
function cellXml(prefix: string, name: string, value: string | number): string {
  const text = `${value}`
    .replace(/[^\P{Cc}\t\n]/gu, '')
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const content =
    typeof value === 'number'
      ? `><v>${text}</v>`
      : ` t="inlineStr"><is><t xml:space="preserve">${text}</t></is>`;
  return value === '' ? '' : `<c r="${name}"${content}</c>`.replace(/<\/?/g, `$&${prefix}`);
}

/** A row's cells by their column. A cell with no name follows the one before. */
function cellsIn(xml = ''): string[] {
  const cells: string[] = [];
  for (const [cell, , attributes] of xml.matchAll(CELL))
    cells[columnIndex(attribute(attributes, 'r')) ?? cells.length] = cell;
  return cells;
}

export function openSheet(workbook: Uint8Array, name: string) {
  const parts = unzipSync(workbook);
  const { path } = worksheetsOf(workbook).find((sheet) => sheet.name === name)!;
  const [, head, prefix = '', body = '', tail] =
    /^([^]*?<(\w+:)?sheetData[^>]*>)([^]*)(<\/(?:\w+:)?sheetData>[^]*)$/.exec(strFromU8(parts[path]!))!;
  const rows: { attributes: string; cells: string[] }[] = [];
  for (const [, , attributes = '', content] of body.matchAll(ROW)) {
    const index = Number(attribute(attributes, 'r') ?? rows.length + 1) - 1;
    rows[index] = { attributes: attributes.replace(/\s(r|spans)=(["']).*?\2/g, ''), cells: cellsIn(content) };
  }

  /** `added` is by row index. With `movesDown`, its index -1 becomes a new first row. */
  function save(added: Map<number, Cells>, movesDown: boolean): Uint8Array<ArrayBuffer> {
    const indexes = [...new Set([...Object.keys(rows).map(Number), ...added.keys()])].sort((a, b) => a - b);
    const xml = indexes.map((index) => {
      const number = index + (movesDown ? 2 : 1);
      const { attributes = '', cells = [] } = rows[index] ?? {};
      const all = movesDown ? cells.map((cell) => cell.replace(/(\sr=["'][A-Z]+)\d+/, `$1${number}`)) : cells;
      added
        .get(index)
        ?.forEach((value, column) => (all[column] = cellXml(prefix, lettersOf(column) + number, value)));
      return `<${prefix}row r="${number}"${attributes}>${all.join('')}</${prefix}row>`;
    });
    const extent = `A1:${lettersOf([...added.values()].reduce((most, { length }) => Math.max(most, length), width) - 1)}${indexes.at(-1)! + (movesDown ? 2 : 1)}`;
    const sheet = head!.replace(/(dimension ref=["'])[^"']*/, `$1${extent}`) + xml.join('') + tail;
    return zipSync({ ...parts, [path]: strToU8(sheet) });
  }

  // A formula may have no value yet, so the table that was read can be narrower.
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell?.includes('</')) + 1),
    0,
  );
  const canMove = () =>
    !Object.entries(parts).some(
      ([part, bytes]) => part.startsWith('xl/work') && REFERENCE.test(strFromU8(bytes)),
    );
  return { width, canMove, save };
}
