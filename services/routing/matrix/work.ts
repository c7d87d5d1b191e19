import { type ApiError, type Part, type Sheet, type Values, type Work } from '../../../src/kit.js';
import type { Cells } from './cells.js';
import { tilePart } from './parts.js';
import { cutTiles, halves, isJob, lighter, missingBlocks } from './tiles.js';
import { cellCount, type MatrixCell, type Tile } from './types.js';

interface MatrixRun {
  sheet: Sheet;
  cells: Cells;
  options: Values;
  maxCells: number;
  retries: number;
}

/** Hands out the tiles of a matrix, writes their cells, and sees that those which may still pass go again. */
export class MatrixWork implements Work {
  #tiles: Tile[] = [];
  readonly #returned: Tile[] = [];
  readonly #blocks: Tile[];
  readonly #run: MatrixRun;

  constructor(run: MatrixRun, blocks: Tile[]) {
    this.#run = run;
    this.#blocks = blocks;
  }

  async next(): Promise<Part | undefined> {
    const { options, maxCells } = this.#run;
    while (!this.#tiles.length && this.#blocks.length) {
      this.#tiles = cutTiles(this.#blocks.shift()!, options, maxCells);
    }
    const tile = this.#tiles.shift() ?? this.#returned.shift();
    if (!tile) return undefined;
    return tilePart(tile, options, {
      fill: (cellAt) => this.#fill(tile, cellAt),
      lose: (error) => this.#lose(tile, error),
      shrink: (tooSlow) => this.#takeBack(tooSlow === 'server' ? lighter(tile, options) : halves(tile)),
    });
  }

  #takeBack(tiles: Tile[]): boolean {
    this.#returned.push(...tiles);
    return tiles.length > 0;
  }

  async #lose(tile: Tile, error: unknown): Promise<void> {
    const { sheet, cells } = this.#run;
    for (let place = 0; place < cellCount(tile); place++) {
      if (sheet.slices.needsRest) await sheet.slices.rest();
      await sheet.lose(cells.at(tile, place), error);
    }
  }

  async #fill(tile: Tile, cellAt: (place: number) => MatrixCell): Promise<void> {
    const { sheet, cells, options, retries } = this.#run;
    const tries = (tile.tries ?? 0) + 1;
    const canBeLighter = !isJob(tile, options) && lighter(tile, options).length > 0;
    let [isTooHeavy, isIncomplete] = [false, false];
    for (let place = 0; place < cellCount(tile); place++) {
      if (sheet.slices.needsRest) await sheet.slices.rest();
      const cell = cellAt(place);
      const code = (cell.error as ApiError | undefined)?.code;
      // Neither failure is billed, or blames the cell.
      if (code === 'CELL_TIMEOUT' && canBeLighter) isTooHeavy = true;
      else if ((code === 'CELL_TIMEOUT' || code === 'UNKNOWN') && tries <= retries) isIncomplete = true;
      else await sheet.answer(cells.at(tile, place), cell);
    }
    if (!isTooHeavy && !isIncomplete) return;

    const blocks = missingBlocks(
      tile,
      (origin, destination) => !sheet.has(cells.firstIndex(origin, destination)),
    );
    for (const block of blocks.filter(cellCount)) {
      const rest = { ...tile, ...block };
      const eased = isTooHeavy ? lighter(rest, options) : [];
      this.#takeBack(eased.length ? eased : [{ ...rest, tries, asJob: isJob(tile, options) }]);
    }
  }
}
