import Papa from 'papaparse';

/** Excel splits a CSV file at the separator of its own locale, and reads numbers by it too. */
const DIALECTS = {
  comma: { separator: ',', decimal: '.' },
  semicolon: { separator: ';', decimal: ',' },
};

export type Dialect = keyof typeof DIALECTS;

/** Without this mark, Excel takes the file for Windows-1252. */
export const UTF8_MARK = '\ufeff';

const isNumber = (cell: string) => /^\s*[-+]?(\d+([.,]\d+)*|[.,]\d+)(e[-+]?\d+)?%?\s*$/i.test(cell);
const wouldRun = (cell: string) => /^(\s*[-+=@]|[\t\r])/.test(cell) && !isNumber(cell);

/** Rows of CSV, each with its line end. A cell that a spreadsheet would run as a formula gets an apostrophe. */
export function toCsv(rows: (string | number)[][], dialect: Dialect): string {
  const { separator, decimal } = DIALECTS[dialect];
  const toCell = (cell: string | number) => {
    if (typeof cell === 'number') return `${cell}`.replace('.', decimal);
    return wouldRun(cell) ? `'${cell}` : cell;
  };
  return `${Papa.unparse(
    rows.map((cells) => cells.map(toCell)),
    { delimiter: separator },
  )}\r\n`;
}
