import {
  type ApiError,
  backOff,
  blameOf,
  type Connection,
  type Part,
  type Sheet,
  sleep,
  type Values,
  type Work,
} from '../../../src/kit.js';
import type { Cells } from './cells.js';
import { collectJob, sendAtOnce, submitJob } from './requests.js';
import { halves, hasMissing, isJob, type IsMissing, lighter, tilesForMissing } from './tiles.js';
import { cellCount, type MatrixCell, type Tile } from './types.js';

interface MatrixRun {
  sheet: Sheet;
  cells: Cells;
  options: Values;
  retries: number;
}

/** Hands out the tiles of a matrix, writes their cells, and sees that those which may still pass go again. */
export class MatrixWork implements Work {
  readonly #tiles: Tile[];
  readonly #run: MatrixRun;
  readonly #isMissing: IsMissing = (origin, destination) =>
    !this.#run.sheet.has(this.#run.cells.firstIndex(origin, destination));

  constructor(run: MatrixRun, tiles: Tile[]) {
    this.#run = run;
    this.#tiles = tiles;
  }

  async next(): Promise<Part | undefined> {
    const { options, sheet } = this.#run;
    const tile = this.#tiles.shift();
    if (!tile) return undefined;

    async function fetchCells(connection: Connection, wanted: Tile) {
      if (wanted.tries) await sleep(backOff(wanted.tries - 1), connection.stopSignal ?? connection.signal);
      if (!isJob(wanted, options)) return sendAtOnce(connection, wanted, options);
      const path = await submitJob(connection, wanted, options);
      part.isPaidFor = true;
      return collectJob(connection, wanted, path, (isPaused) => sheet.pause(isPaused));
    }

    const part: Part = {
      send: async (connection) => this.#fill(tile, await fetchCells(connection, tile)),
      lose: (error) => this.#lose(tile, error),
      shrink: (error) =>
        this.#takeBack((error as ApiError).status === 408 ? lighter(tile, options) : halves(tile)),
    };
    return part;
  }

  #takeBack(tiles: Tile[]): boolean {
    this.#tiles.push(...tiles.filter((tile) => hasMissing(tile, this.#isMissing)));
    return tiles.length > 0;
  }

  async #lose(tile: Tile, error: unknown): Promise<void> {
    const { sheet, cells } = this.#run;
    for (let place = 0; place < cellCount(tile); place++) {
      if (sheet.slices.needsRest) await sheet.slices.rest();
      await sheet.lose(cells.at(tile, place), error);
    }
  }

  async #fill(tile: Tile, found: MatrixCell[]): Promise<MatrixCell[]> {
    const { sheet, cells, options, retries } = this.#run;
    const tries = (tile.tries ?? 0) + 1;
    const asJob = isJob(tile, options);
    const canBeLighter = !asJob && lighter(tile, options).length > 0;
    let isTooHeavy = false;
    for (const [place, cell] of found.entries()) {
      if (sheet.slices.needsRest) await sheet.slices.rest();
      const question = cells.at(tile, place);
      if (sheet.has(question.indexes[0]!)) continue;
      if (canBeLighter && (cell.error as ApiError | undefined)?.code === 'CELL_TIMEOUT') isTooHeavy = true;
      else if (blameOf(cell.error) !== 'moment' || tries > retries) await sheet.answer(question, cell);
    }
    for (const rest of tilesForMissing(tile, this.#isMissing, (block) => [{ ...tile, ...block }])) {
      const eased = isTooHeavy ? lighter(rest, options) : [];
      this.#takeBack(eased.length ? eased : [{ ...rest, tries, asJob }]);
    }
    return found;
  }
}
