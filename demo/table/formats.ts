// A date, a time or a postcode such as 01234 is a number and a format. The xlsx library gives no formats.
import { format, isDateFormat } from 'numfmt';
import { attribute, columnIndex, readPart, tags } from './package-parts.js';

const DATE = 'yyyy-mm-dd';
/** The formats that have only a number. Those that follow the reader's country are written as ISO does. */
const BUILT_IN: Record<string, string> = {
  14: DATE,
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'hh:mm',
  21: 'hh:mm:ss',
  22: `${DATE} hh:mm:ss`,
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
};
/** A workbook of an old Mac counts its days from 1904. */
const DAYS_TO_1904 = 1462;

const NUMBER_CELL =
  /(<(?:\w+:)?c\s[^>]*(?<!\/)>)(?:<(?:\w+:)?f[\s>/][^<]*(?:<\/(?:\w+:)?f>)?)?<(?:\w+:)?v>([^<]*)</g;

/** Other numbers keep all their digits, which a format such as 0.00 would cut from a coordinate. */
const mustBeShown = (code: string) =>
  /^0[0 -]*0$/.test(code.replace(/;.*|\[.*?\]|["\\]/g, '')) || isDateFormat(code);

function formatsByStyle(workbook: Uint8Array): (string | undefined)[] {
  const styles = readPart(workbook, 'xl/styles.xml');
  const codes = new Map(
    tags(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  return tags(styles.split(/<\/?(?:\w+:)?cellXfs/)[1] ?? '', 'xf').map((tag) => {
    const id = attribute(tag, 'numFmtId') ?? '';
    const code = codes.get(id) ?? BUILT_IN[id];
    return code && mustBeShown(code) ? code : undefined;
  });
}

/** Writes the sheet's dates, times and padded numbers in its grid as a spreadsheet shows them. */
export function showAsFormatted(workbook: Uint8Array, sheetPath: string, grid: string[][]): void {
  const formats = formatsByStyle(workbook);
  if (!formats.some(Boolean)) return;
  const isFrom1904 = /date1904=["'](1|true)/.test(readPart(workbook, 'xl/workbook.xml'));
  for (const [, cell, value] of readPart(workbook, sheetPath).matchAll(NUMBER_CELL)) {
    const code = formats[Number(attribute(cell, 's'))];
    if (!code || !value || (attribute(cell, 't') ?? 'n') !== 'n') continue;
    const name = attribute(cell, 'r');
    const [row, column] = [grid[Number(name?.replace(/\D+/, '')) - 1], columnIndex(name)];
    if (!row || column === undefined) continue;
    const hasDay = isDateFormat(code) && /[dy]/i.test(code);
    row[column] = format(code, Number(value) + (isFrom1904 && hasDay ? DAYS_TO_1904 : 0), {
      throws: false,
      nbsp: false,
    });
  }
}
