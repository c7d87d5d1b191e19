// A postcode such as 01234 is often the number 1234 in the format 00000. The xlsx reader gives no formats.
import { strFromU8, unzipSync } from 'fflate';

const tags = (xml: string, name: string) => xml.match(RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, 'g')) ?? [];
const attribute = (tag: string | undefined, name: string) =>
  RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag ?? '')?.[1];

function readPart(workbook: Uint8Array, path: string): string {
  const bytes = unzipSync(workbook, { filter: ({ name }) => name === path })[path];
  return bytes ? strFromU8(bytes) : '';
}

/** By style: its format, if that is a row of zeros such as `00000` or `00000-0000`. */
function paddingStyles(workbook: Uint8Array): (string | undefined)[] {
  const styles = readPart(workbook, 'xl/styles.xml');
  const codes = new Map(
    tags(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  return tags(styles.split(/<\/?(?:\w+:)?cellXfs/)[1] ?? '', 'xf').map((tag) => {
    const code = codes.get(attribute(tag, 'numFmtId'))?.replaceAll('\\', '');
    return code && /^0[0 -]*0$/.test(code) ? code : undefined;
  });
}

function sheetPath(workbook: Uint8Array, index: number): string {
  const id = attribute(tags(readPart(workbook, 'xl/workbook.xml'), 'sheet')[index], 'id');
  const links = tags(readPart(workbook, 'xl/_rels/workbook.xml.rels'), 'Relationship');
  const target =
    attribute(
      links.find((link) => attribute(link, 'Id') === id),
      'Target',
    ) ?? '';
  return target.startsWith('/') ? target.slice(1) : `xl/${target}`;
}

function pad(number: string, format: string): string {
  const width = format.replace(/[^0]/g, '').length;
  if (!/^\d+$/.test(number) || number.length > width) return number;
  const digits = number.padStart(width, '0').split('');
  return format.replaceAll('0', () => digits.shift()!);
}

/** Writes the numbers of the sheet's grid as the spreadsheet shows them. */
export function restoreZeros(workbook: Uint8Array, sheetIndex: number, grid: string[][]): void {
  const formats = paddingStyles(workbook);
  if (!formats.some(Boolean)) return;
  for (const cell of tags(readPart(workbook, sheetPath(workbook, sheetIndex)), 'c')) {
    const format = formats[Number(attribute(cell, 's'))];
    const [, letters, rowNumber] = /^([A-Z]+)(\d+)$/.exec(attribute(cell, 'r') ?? '') ?? [];
    if (!format || !letters || (attribute(cell, 't') ?? 'n') !== 'n') continue;
    const column = letters.split('').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    const row = grid[Number(rowNumber) - 1];
    if (row?.[column]) row[column] = pad(row[column], format);
  }
}
