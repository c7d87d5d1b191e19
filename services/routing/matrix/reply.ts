import { type ApiError, expectInReply, type ReadAnswer } from '../../../src/kit.js';
import { cellCount, type MatrixCell, type MatrixReply, type Tile } from './types.js';

const REGION_HINT = ' (with these options, the points of a job must lie within 400 x 400 km)';

type ReplyCell = MatrixReply['data'][number];

export const cellReader = (tile: Tile) => (reply: MatrixReply, readInner: ReadAnswer) =>
  readCells(reply, tile, readInner);

/** The tile's cells, row after row. The reply lists them in any order. */
function readCells({ data }: MatrixReply, tile: Tile, readInner: ReadAnswer): MatrixCell[] {
  const cells: ReplyCell[] = [];
  for (const cell of data) cells[cell.originIndex * tile.destinations.length + cell.destinationIndex] = cell;
  // An error weighs far more than a result, so cells that fail alike share one.
  const errors = new Map<string | undefined, ApiError>();

  function toError(detailedError: unknown): ApiError {
    try {
      return readInner({ status: 200, json: { detailedError } }, () => expectInReply(false) as never);
    } catch (thrown) {
      const error = thrown as ApiError;
      if (error.code === 'OUT_OF_REGION') error.message += REGION_HINT;
      return error;
    }
  }

  return Array.from({ length: cellCount(tile) }, (_, place) => {
    const { routeSummary, detailedError } = cells[place] ?? {};
    if (routeSummary) return { routeSummary };
    const id = JSON.stringify(detailedError);
    if (!errors.has(id)) errors.set(id, toError(detailedError));
    return { error: errors.get(id)! };
  });
}
