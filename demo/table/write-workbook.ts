import writeXlsxFile from 'write-excel-file/universal';
import { defused } from './formulas.js';

/** Text is written as text, so leading zeros stay. It is defused too, as an edit or a save as CSV would run it. */
export const toWorkbook = (rows: (string | number)[][]): Promise<Blob> =>
  writeXlsxFile(
    rows.map((cells) => cells.map((cell) => (typeof cell === 'number' ? cell : defused(cell) || null))),
  ).toBlob();
