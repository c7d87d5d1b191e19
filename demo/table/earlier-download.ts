// The columns that a download adds, and how they are read when it is opened again.
import { mostly, valueOf } from './cells.js';
import { addressJoiner } from './join.js';
import { type Row, SHIFTED, type Table } from './table.js';

/** Downloads before 0.5.0 lack the last. */
export const ADDED_HEADERS = [
  'Latitude',
  'Longitude',
  'Address found',
  'Exactness',
  'Problem',
  'Address sent',
];
const ROWS_SAMPLED = 50;

/** Where each of our columns is in a download's header. For any other header that is nowhere. */
export function addedColumnsIn(header: string[]): number[] {
  const block = ADDED_HEADERS.slice(0, -1);
  const start = header.findIndex((_, index) => block.every((name, at) => header[index + at] === name));
  const sent = header.indexOf(ADDED_HEADERS.at(-1)!, start);
  return start < 0 ? [] : [...block.map((_, at) => start + at), ...(sent < 0 ? [] : [sent])];
}

/** Also with a decimal comma. */
function readDegrees(cell: string | undefined, limit: number): number | undefined {
  const degrees = cell?.trim() ? Number(cell.replace(',', '.')) : NaN;
  return Math.abs(degrees) <= limit ? degrees : undefined;
}

function readPlacement([
  latitude,
  longitude,
  address = '',
  exactness = '',
  problem = '',
  sent,
]: string[]): Row['earlier'] {
  const [lat, lon] = [readDegrees(latitude, 90), readDegrees(longitude, 180)];
  if (lat === undefined || lon === undefined) return undefined;
  return { position: { lat, lon }, address, exactness, problem, sent };
}

/** Takes our own columns out of a table, and gives what they held to their rows. */
export function withoutAddedColumns(headers: string[], rows: Row[]): { headers: string[]; rows: Row[] } {
  const columns = addedColumnsIn(headers);
  if (!columns.length) return { headers, rows };
  const own = (cells: string[]) => cells.filter((_, column) => !columns.includes(column));
  return {
    headers: own(headers),
    rows: rows.map((row) => {
      const added = columns.map((column) => row.cells[column]!);
      // In the download the cell too many has a column, so only our note tells that the row has shifted.
      const isStillShifted = added.includes(SHIFTED) && !!row.cells[columns[0]! - 1];
      return {
        ...row,
        cells: own(row.cells),
        earlier: readPlacement(added),
        flaw: isStillShifted ? SHIFTED : row.flaw,
      };
    }),
  };
}

/** The ticks and the ending with which a download's addresses were sent, if they can be told from it. */
export function earlierChoice(headers: string[], rows: Row[]): Partial<Table> | undefined {
  const placed = rows.filter(({ earlier }) => earlier?.sent).slice(0, ROWS_SAMPLED);
  const isSent = (column: number) =>
    mostly(
      placed.map(
        ({ cells, earlier }) =>
          valueOf(cells[column]) && `${earlier!.sent!.includes(valueOf(cells[column]))}`,
      ),
      (found) => found === 'true',
    );
  const addressColumns = [...headers.keys()].filter(isSent);
  const join = addressJoiner(headers, addressColumns);
  const endings = placed.map(({ cells, earlier }) =>
    earlier!.sent!.startsWith(join(cells)) ? earlier!.sent!.slice(join(cells).length) : '?',
  );
  const ending = endings.find(
    (one) => /^(, |$)/.test(one) && endings.filter((other) => other === one).length >= placed.length / 2,
  );
  return addressColumns.length && ending !== undefined
    ? { addressColumns, ending: ending.slice(2), doubt: undefined }
    : undefined;
}
