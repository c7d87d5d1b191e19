import {
  demand,
  type Earlier,
  inChunks,
  isAnswered,
  type Job,
  type LatLon,
  Ledger,
  type Listeners,
  revive,
  runBulk,
  type Values,
} from '../../../src/kit.js';
import { tilePart, tileRequest } from './parts.js';
import { cutTiles, missingBlocks, toEnds } from './tiles.js';
import type { End, Matrix, MatrixCell, Tile } from './types.js';

export interface MatrixCall extends Omit<Listeners, 'onResult'> {
  origins: LatLon[];
  destinations: LatLon[];
  options: Values;
  maxCells: number;
  resume?: Earlier;
  onResult?: (cell: MatrixCell, index: [origin: number, destination: number]) => void;
}

/** Works out a matrix of any size. In the ledger its cells stand row after row. */
export function matrixJob(call: MatrixCall): Job<Matrix> {
  const { options, maxCells, resume, onResult } = call;
  const rows = call.origins.length;
  const columns = call.destinations.length;
  const earlier = resume as unknown[][] | undefined;
  demand(
    !earlier || (earlier.length === rows && Array.from(earlier).every((row) => row?.length === columns)),
    'resume',
    `is not a matrix of ${rows} by ${columns}`,
  );
  const placeOf = (index: number): [number, number] => [Math.floor(index / columns), index % columns];
  const kept = earlier ? rows * columns : 0;

  function keep(ledger: Ledger, index: number) {
    const [row, column] = placeOf(index);
    const cell = earlier![row]![column];
    if (isAnswered(cell)) ledger.write(index, revive(cell));
  }

  function blocksToSend(ledger: Ledger): Tile[] {
    const whole = { origins: toEnds(call.origins), destinations: toEnds(call.destinations) };
    const isMissing = (origin: End, destination: End) =>
      origin.indexes.some((row) => destination.indexes.some((column) => !ledger.has(row * columns + column)));
    return earlier ? missingBlocks(whole, isMissing) : [whole];
  }

  return {
    requests() {
      const ledger = new Ledger(rows * columns, {}, undefined);
      for (let index = 0; index < kept; index++) keep(ledger, index);
      const tiles = blocksToSend(ledger).flatMap((block) => cutTiles(block, options, maxCells));
      return tiles.map((tile) => tileRequest(tile, options));
    },

    async run(connection) {
      const tell = onResult && ((cell: MatrixCell, index: number) => onResult(cell, placeOf(index)));
      const ledger = new Ledger(rows * columns, { ...call, onResult: tell }, connection.signal);
      await ledger.inSlices(kept, (index) => keep(ledger, index));
      const blocks = blocksToSend(ledger);
      let tiles: Tile[] = [];
      const matrix = await runBulk(connection, ledger, {
        async next() {
          while (!tiles.length && blocks.length) tiles = cutTiles(blocks.shift()!, options, maxCells);
          const tile = tiles.shift();
          return tile && tilePart({ connection, ledger, options, columns }, tile);
        },
        shape: (cells) => inChunks(cells, columns),
      });
      return matrix as Matrix;
    },
  };
}
