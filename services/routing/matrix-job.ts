import type { Values } from '../../src/chain/types.js';
import type { Progress } from '../../src/client/common.js';
import { isSet } from '../../src/client/option.js';
import { report, runParts } from '../../src/client/parts.js';
import type { Job } from '../../src/client/plan.js';
import type { Failure } from '../../src/client/service-types.js';
import { TimeoutError } from '../../src/errors.js';
import { type Read, send } from '../../src/transport/send.js';
import type { Connection, Outgoing } from '../../src/transport/types.js';
import { encode } from '../../src/transport/url.js';
import { sleep } from '../../src/transport/wait.js';
import type { LatLon } from '../../src/values/point.js';
import { toLatitudeLongitude } from './options/locations.js';

export interface CellSummary {
  lengthInMeters: number;
  travelTimeInSeconds: number;
  trafficDelayInSeconds: number;
  /** Unless the time is `any`. */
  departureTime?: string;
  arrivalTime?: string;
}

export type MatrixCell =
  | { routeSummary: CellSummary; error?: undefined }
  | { routeSummary?: undefined; error: Failure };

/** `[origin][destination]`. */
export type Matrix = MatrixCell[][];

interface MatrixReply {
  data: { originIndex: number; destinationIndex: number; routeSummary?: CellSummary }[];
}

interface Tile {
  top: number;
  left: number;
  origins: LatLon[];
  destinations: LatLon[];
}

const PATH = '/routing/matrix/2';
// The limits that hold on every plan and with every option.
const SYNC_CELLS = 100;
const JOB_CELLS = 2500;
const JOB_SIDE = 1000;
const LONGEST_JOB = 30 * 60_000;

const cellsOf = (tile: Tile) => tile.origins.length * tile.destinations.length;

function cutTiles(origins: LatLon[], destinations: LatLon[]): Tile[] {
  const fitting = (otherSide: number) => Math.min(JOB_SIDE, Math.floor(JOB_CELLS / otherSide));
  // Square, unless one side is so short that the other can be longer.
  const width = Math.min(destinations.length, fitting(Math.min(origins.length, Math.sqrt(JOB_CELLS))));
  const height = fitting(width);
  const tiles: Tile[] = [];
  for (let top = 0; top < origins.length; top += height) {
    for (let left = 0; left < destinations.length; left += width) {
      tiles.push({
        top,
        left,
        origins: origins.slice(top, top + height),
        destinations: destinations.slice(left, left + width),
      });
    }
  }
  return tiles;
}

/** Submits a job, polls until it is complete, and fetches its result. */
async function awaitJob(connection: Connection, submission: Outgoing, read: Read<MatrixReply, void>) {
  const path = await send(
    connection,
    submission,
    ({ jobId }: { jobId: string }) => `${PATH}/async/${encode(jobId.trim())}`,
  );
  const isComplete = ({ state }: { state?: string }) => {
    if (!state || state === 'Failed') throw new TypeError();
    return state === 'Completed';
  };
  const deadline = Date.now() + LONGEST_JOB;
  let pause = 200;
  do {
    if (Date.now() > deadline) throw new TimeoutError('The matrix job was not complete after 30 minutes');
    await sleep(pause, connection.signal);
    pause = Math.min(pause * 1.5, 5000);
  } while (!(await send(connection, { path }, isComplete)));
  await send(connection, { path: `${path}/result` }, read);
}

/** Works out a matrix of any size: at once, as a job, or as tiles of either kind. */
export function matrixJob(
  origins: LatLon[],
  destinations: LatLon[],
  given: Values,
  onProgress?: Progress,
): Job<Matrix> {
  const tiles = cutTiles(origins, destinations);
  let options: Values | undefined;
  for (const name in given) if (isSet(given[name])) (options ??= {})[name] = given[name];

  const toPoints = (points: LatLon[]) => points.map((point) => ({ point: toLatitudeLongitude(point) }));
  const toRequest = (tile: Tile): Outgoing => {
    const body = {
      origins: toPoints(tile.origins),
      destinations: toPoints(tile.destinations),
      ...(options && { options }),
    };
    // A job whose acceptance was lost would run, and be billed, a second time.
    return cellsOf(tile) > SYNC_CELLS
      ? { path: `${PATH}/async`, body, isFinal: () => true }
      : { path: PATH, body };
  };

  async function run(connection: Connection) {
    // Full rows from the start, as tiles arrive in any order.
    const matrix: Matrix = origins.map(() => Array.from(destinations, () => undefined as never));
    let done = 0;
    const fill = (tile: Tile, cellAt: (row: number, column: number) => MatrixCell) => {
      tile.origins.forEach((_, row) =>
        tile.destinations.forEach(
          (_, column) => (matrix[tile.top + row]![tile.left + column] = cellAt(row, column)),
        ),
      );
      done += cellsOf(tile);
      report(connection, onProgress, done, origins.length * destinations.length);
    };
    await runParts(
      tiles,
      (tile) =>
        (cellsOf(tile) > SYNC_CELLS ? awaitJob : send<MatrixReply, void>)(
          connection,
          toRequest(tile),
          ({ data }, open) => {
            const cells: MatrixReply['data'][] = [];
            for (const cell of data) (cells[cell.originIndex] ??= [])[cell.destinationIndex] = cell;
            fill(tile, (row, column) => {
              try {
                return open(200, cells[row]?.[column], ({ routeSummary }: MatrixReply['data'][number]) => {
                  if (!routeSummary) throw new TypeError();
                  return { routeSummary };
                });
              } catch (error) {
                return { error: error as Failure };
              }
            });
          },
        ),
      (tile, error) => fill(tile, () => ({ error: error as Failure })),
      () => matrix,
    );
    return matrix;
  }

  return {
    get requests() {
      return tiles.map(toRequest);
    },
    run,
  };
}
