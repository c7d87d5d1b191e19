import writeXlsxFile from 'write-excel-file/universal';

/** Text is written as text, so leading zeros stay, and a cell that begins with = cannot run. */
export const toWorkbook = (rows: (string | number)[][]): Promise<Blob> =>
  writeXlsxFile(
    rows.map((cells) =>
      cells.map((cell) =>
        cell === '' ? null : { value: cell, type: typeof cell === 'number' ? Number : String },
      ),
    ),
  ).toBlob();
