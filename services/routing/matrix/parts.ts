// How one tile of a matrix is sent: at once, or as a job that is submitted, polled and collected.
import {
  type ApiError,
  type Connection,
  encode,
  expectInReply,
  type Failure,
  judgeError,
  Ledger,
  now,
  type Outgoing,
  type Part,
  type ReadAnswer,
  send,
  sleep,
  TimeoutError,
  type Values,
} from '../../../src/kit.js';
import { toLatitudeLongitude } from '../options/locations.js';
import { MATRIX } from '../products.js';
import { isJob } from './tiles.js';
import type { End, MatrixCell, MatrixReply, Tile } from './types.js';

const LONGEST_JOB = 30 * 60_000;
const POLL_PAUSE = { first: 200, growth: 1.5, longest: 5000 };
const REGION_HINT = ' (with these options, the points of a job must lie within 400 x 400 km)';

export interface MatrixRun {
  connection: Connection;
  ledger: Ledger;
  options: Values;
  columns: number;
}

type ReplyCell = MatrixReply['data'][number];

export function tileRequest(tile: Tile, options: Values): Outgoing {
  const toPoints = (ends: End[]) => ends.map((end) => ({ point: toLatitudeLongitude(end) }));
  const body = {
    origins: toPoints(tile.origins),
    destinations: toPoints(tile.destinations),
    ...(Object.keys(options).length > 0 && { options }),
  };
  if (!isJob(tile, options)) return { product: MATRIX.name, path: MATRIX.prefix, body };
  // A job whose acceptance was lost would run, and be billed, a second time.
  return { product: MATRIX.name, path: `${MATRIX.prefix}/async`, body, isFinal: () => true };
}

export function tilePart(run: MatrixRun, tile: Tile): Part {
  const request = tileRequest(tile, run.options);
  if (!isJob(tile, run.options)) return resultPart(run, tile, request);
  return {
    lose: (error) => loseTile(run, tile, error),
    async send() {
      const jobId = await send(run.connection, request, (reply: { jobId: string }) =>
        encode(reply.jobId.trim()),
      );
      return pollPart(run, tile, `${request.path}/${jobId}`, POLL_PAUSE.first, now() + LONGEST_JOB);
    },
  };
}

function isComplete({ state }: { state?: string }): boolean {
  expectInReply(state && state !== 'Failed');
  return state === 'Completed';
}

function pollPart(run: MatrixRun, tile: Tile, path: string, pause: number, deadline: number): Part {
  return {
    isPaidFor: true,
    lose: (error) => loseTile(run, tile, error),
    async send() {
      await sleep(pause, run.connection.signal);
      if (await send(run.connection, { product: MATRIX.name, path }, isComplete)) {
        return {
          ...resultPart(run, tile, { product: MATRIX.name, path: `${path}/result` }),
          isPaidFor: true,
        };
      }
      const longer = Math.min(pause * POLL_PAUSE.growth, POLL_PAUSE.longest);
      if (now() < deadline) return pollPart(run, tile, path, longer, deadline);
      return loseTile(run, tile, new TimeoutError('The matrix job was not complete after 30 minutes'));
    },
  };
}

function resultPart(run: MatrixRun, tile: Tile, request: Outgoing): Part {
  return {
    lose: (error) => loseTile(run, tile, error),
    async send(stop) {
      const cellAt = await send(run.connection, request, (reply: MatrixReply, readInner) =>
        cellReader(reply, tile, readInner),
      );
      run.ledger.hasAnswers = true;
      await fillTile(run, tile, (at) => {
        const cell = cellAt(at);
        if (cell.error && judgeError(cell.error) === 'noQuota') stop(cell.error);
        return cell;
      });
    },
  };
}

/** Gives a cell by its place in the tile, row after row. The reply lists them in any order. */
function cellReader({ data }: MatrixReply, tile: Tile, readInner: ReadAnswer): (at: number) => MatrixCell {
  const cells: ReplyCell[] = [];
  for (const cell of data) cells[cell.originIndex * tile.destinations.length + cell.destinationIndex] = cell;
  return (at) => {
    try {
      return readInner({ status: 200, json: cells[at] }, ({ routeSummary }: ReplyCell) => {
        expectInReply(routeSummary);
        return { routeSummary };
      });
    } catch (thrown) {
      const error = thrown as ApiError;
      if (error.code === 'OUT_OF_REGION') error.message += REGION_HINT;
      return { error };
    }
  };
}

function loseTile(run: MatrixRun, tile: Tile, error: unknown): Promise<void> {
  run.ledger.lastLoss = error;
  return fillTile(run, tile, () => ({ error: error as Failure }));
}

/** Writes each cell of the tile wherever its two points stand, with a copy for each repeat. */
async function fillTile({ ledger, columns }: MatrixRun, tile: Tile, cellAt: (at: number) => MatrixCell) {
  let at = 0;
  for (const origin of tile.origins) {
    for (const destination of tile.destinations) {
      const { routeSummary, error } = cellAt(at++);
      for (const row of origin.indexes) {
        if (ledger.needsRest) await ledger.rest();
        for (const column of destination.indexes) {
          ledger.write(row * columns + column, error ? { error } : { routeSummary: copyOf(routeSummary) });
        }
      }
    }
  }
}

const copyOf = (summary: unknown) => (typeof summary === 'object' ? { ...summary } : summary);
