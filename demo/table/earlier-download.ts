// The columns that a download adds, and how they are read when it is opened again.
import { type Placement, type Row, SHIFTED } from './table.js';

export const ADDED_HEADERS = ['Latitude', 'Longitude', 'Address found', 'Exactness', 'Problem'];

/** Also with a decimal comma. */
function readDegrees(cell: string | undefined, limit: number): number | undefined {
  const degrees = cell?.trim() ? Number(cell.replace(',', '.')) : NaN;
  return Math.abs(degrees) <= limit ? degrees : undefined;
}

function readPlacement([latitude, longitude, address = '', exactness = '', problem = '']: string[]):
  | Placement
  | undefined {
  const [lat, lon] = [readDegrees(latitude, 90), readDegrees(longitude, 180)];
  return lat === undefined || lon === undefined
    ? undefined
    : { position: { lat, lon }, address, exactness, problem };
}

/** Takes our own columns out of a table, and gives what they held to their rows. */
export function withoutAddedColumns(headers: string[], rows: Row[]): { headers: string[]; rows: Row[] } {
  const start = headers.findIndex((_, index) =>
    ADDED_HEADERS.every((name, at) => headers[index + at] === name),
  );
  if (start < 0) return { headers, rows };
  const { length } = ADDED_HEADERS;
  return {
    headers: headers.toSpliced(start, length),
    rows: rows.map((row) => {
      const added = row.cells.slice(start, start + length);
      // In the download the cell too many has a column, so only our note tells that the row has shifted.
      const isStillShifted = added.at(-1) === SHIFTED && !!row.cells[start - 1];
      return {
        ...row,
        cells: row.cells.toSpliced(start, length),
        earlier: readPlacement(added),
        flaw: isStillShifted ? SHIFTED : row.flaw,
      };
    }),
  };
}
