// Which row is the header: the one that is unlike the rows below it.
import { hasDigit, hasWord, mostly, tidy } from './cells.js';
import { namesAPlace, readName } from './names.js';
import type { Row } from './table.js';

/** How far down a header may be, and how many rows it is compared with. */
export const ROWS_SAMPLED = 30;

export const countFilled = ({ cells }: Row): number => cells.filter((cell) => cell.trim()).length;
export const countNames = ({ cells }: Row): number => cells.filter(namesAPlace).length;

/** `Main Street` is a name only in the way that `Billing Street` is, so it takes a second with the same first word. */
export function isPlainHeader({ cells }: Pick<Row, 'cells'>): boolean {
  const qualifiers = cells.filter(namesAPlace).map((cell) => readName(cell)?.qualifier);
  return qualifiers.some((qualifier, at) => !qualifier || qualifiers.indexOf(qualifier) < at);
}

const columnOf = (rows: Row[], index: number) => rows.map(({ cells }) => tidy(cells[index]));
const shapeOf = (cell: string) => cell.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');

/** How many cells of the row are like names of their columns, and how many like values in them. */
function compare(row: Row, below: Row[]): { names: number; values: number } {
  const counts = { names: 0, values: 0 };
  for (const [index, cell] of row.cells.map(tidy).entries()) {
    const column = columnOf(below, index);
    const hasDigits = mostly(column, hasDigit);
    // A name such as "type_2" has a digit too, but not in the way of the values under it.
    const isLikeThem =
      hasDigit(cell) &&
      hasDigits &&
      (!hasWord(cell) || cell.includes(' ') || column.map(shapeOf).includes(shapeOf(cell)));
    if (!cell) continue;
    if (namesAPlace(cell) && !column.includes(cell)) counts.names++;
    else if (isLikeThem || column.includes(cell)) counts.values++;
    else if (hasDigits) counts.names++;
  }
  return counts;
}

/** How many cells most rows have filled. A title has fewer. */
function usualWidth(rows: Row[]): number {
  const widths = rows.slice(-ROWS_SAMPLED).map(countFilled);
  return widths.sort((a, b) => a - b)[Math.floor(widths.length / 2)] ?? 0;
}

export function findHeader(all: Row[]): Row | undefined {
  const rows = all.slice(0, ROWS_SAMPLED);
  const compared = (row: Row) =>
    compare(row, all.slice(all.indexOf(row) + 1, all.indexOf(row) + 1 + ROWS_SAMPLED));
  // Two plain names settle it, also among columns that are named by years.
  const [plainest] = rows.filter((row) => countNames(row) > 1).sort((a, b) => countNames(b) - countNames(a));
  if (plainest) return plainest;

  const width = usualWidth(all.slice(0, 2 * ROWS_SAMPLED));
  let header: { row: Row; names: number } | undefined;
  for (const row of rows.filter((candidate) => countFilled(candidate) >= width * 0.75)) {
    const { names, values } = compared(row);
    const isAlone = row === all.at(-1);
    const isHeaderLike = isAlone
      ? countNames(row) > 0 && !header
      : names > values || (!values && !row.cells.some(hasDigit));
    if (!isHeaderLike) break;
    // A row of groups, or a long title, may stand over the header.
    const isBetter =
      !header ||
      (names >= header.names && names > 0 && countNames(row) > countNames(header.row)) ||
      names > header.names + 1;
    if (isBetter) header = { row, names };
  }
  return header?.row;
}

/** Whether a row above the header is data, and no title. */
export function isLikeData(row: Row, body: Row[]): boolean {
  const sample = body.slice(0, ROWS_SAMPLED);
  const { names, values } = compare(row, sample);
  if (usualWidth(sample) === 1) return values > 0;
  return (
    countFilled(row) >= Math.max(2, usualWidth(sample) * 0.75) &&
    values >= names &&
    (values > 0 || !row.cells.some(namesAPlace))
  );
}
