import { type Chunk, errorIn, type Fault, FULL_SIZE, type Results, type Values } from '../../../src/kit.js';
import type { Cells } from './cells.js';
import { collectJob, sendAtOnce, submitJob } from './requests.js';
import {
  fitsAJob,
  halves,
  hasMissing,
  isJob,
  type IsMissing,
  JOB_CELLS,
  splitOffLine,
  tilesForMissing,
} from './tiles.js';
import { cellCount, type Tile } from './types.js';

/** The longest line that a probe takes from a full job. */
const LINE_CELLS = 50;

export interface MatrixRun {
  results: Results;
  cells: Cells;
  options: Values;
}

/** A line weighs as a row of a batch does, and a full job as a full batch. */
function sizeOf(tile: Tile): number {
  const cells = cellCount(tile);
  return cells <= LINE_CELLS ? 1 : Math.min(FULL_SIZE, Math.ceil((FULL_SIZE * cells) / JOB_CELLS));
}

/** A tile, as a chunk for the bulk engine. */
export function tileChunk(run: MatrixRun, tile: Tile): Chunk {
  const { results, cells, options } = run;
  const isMissing: IsMissing = (origin, destination) => !results.has(cells.firstIndex(origin, destination));
  // The parts of a job are jobs too, so that a probe tries what the rest will need.
  let asJob = isJob(tile, options);
  const toChunks = (tiles: Tile[]) =>
    tiles.filter((part) => hasMissing(part, isMissing)).map((part) => tileChunk(run, { ...part, asJob }));

  const chunk: Chunk = {
    size: sizeOf(tile),
    items: () => Array.from({ length: cellCount(tile) }, (_, place) => cells.at(tile, place)),
    async send(connection) {
      if (!asJob) {
        // A job has more computing time, and costs no more.
        const found = await sendAtOnce(connection, tile, options).catch((fault: Fault) =>
          fault.status === 408 && fitsAJob(tile, options) ? undefined : Promise.reject(fault),
        );
        const isTooHeavy = !found || found.some((cell) => errorIn(cell)?.code === 'CELL_TIMEOUT');
        asJob = isTooHeavy && fitsAJob(tile, options);
        if (found) return found;
      }
      const path = await submitJob(connection, { ...tile, asJob }, options);
      chunk.isPaidFor = true;
      return collectJob(connection, tile, path, (isPaused) => results.listeners.pause(isPaused));
    },
    halves: () => toChunks(halves(tile)),
    splitOffProbe: () => toChunks(splitOffLine(tile)),
    remainder: () => toChunks(tilesForMissing(tile, isMissing, (block) => [block])),
  };
  return chunk;
}
