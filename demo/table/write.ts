import Papa from 'papaparse';
import { defused } from './formulas.js';

/** Excel splits a CSV file at the separator of its own locale, and reads numbers by it too. */
const DIALECTS = {
  comma: { separator: ',', decimal: '.' },
  semicolon: { separator: ';', decimal: ',' },
};

export type Dialect = keyof typeof DIALECTS;

/** Without this mark, Excel takes the file for Windows-1252. */
export const UTF8_MARK = '\ufeff';

/** Rows of CSV, each with its line end. */
export function toCsv(rows: (string | number)[][], dialect: Dialect): string {
  const { separator, decimal } = DIALECTS[dialect];
  const toCell = (cell: string | number) => {
    if (typeof cell === 'number') return `${cell}`.replace('.', decimal);
    return defused(cell);
  };
  return `${Papa.unparse(
    rows.map((cells) => cells.map(toCell)),
    { delimiter: separator },
  )}\r\n`;
}
