import {
  runTask,
  type Task,
  type BulkValues,
  demand,
  inChunks,
  isAnswered,
  type Job,
  type LatLon,
  type Values,
} from '../../../src/kit.js';
import { Cells } from './cells.js';
import { tileChunk } from './chunk.js';
import { tileRequest } from './requests.js';
import { cutTiles, tilesForMissing, toEnds } from './tiles.js';
import type { Matrix, Tile } from './types.js';

export interface MatrixCall extends BulkValues {
  origins: LatLon[];
  destinations: LatLon[];
  options: Values;
  maxCells: number;
}

/** Works out a matrix of any size. Its cells are numbered row after row. */
export function matrixJob(call: MatrixCall): Job<Matrix> {
  const { options, maxCells } = call;
  const rows = call.origins.length;
  const columns = call.destinations.length;
  const resume = call.resume as unknown[][] | undefined;
  demand(
    !resume || (resume.length === rows && Array.from(resume).every((row) => row?.length === columns)),
    'resume',
    `is not a matrix of ${rows} by ${columns}`,
  );
  const whole = { origins: toEnds(call.origins), destinations: toEnds(call.destinations) };
  const cells = new Cells(columns, options);
  const placeOf = (index: number): [number, number] => [Math.floor(index / columns), index % columns];

  function earlier(index: number) {
    const [origin, destination] = placeOf(index);
    const row = resume![origin]![destination];
    return isAnswered(row) ? { row } : undefined;
  }

  const cut = (block: Tile) => cutTiles(block, options, maxCells);
  const mayKnowCells = resume || call.journal;
  const tilesToSend = (isKnown: (index: number) => boolean): Tile[] =>
    mayKnowCells
      ? tilesForMissing(whole, (origin, destination) => !isKnown(cells.firstIndex(origin, destination)), cut)
      : cut(whole);

  const task: Task = {
    size: rows * columns,
    earlier: resume && earlier,
    async start(results) {
      if (mayKnowCells) await cells.recall(results, whole);
      const tiles = tilesToSend((index) => results.has(index));
      return async () => (tiles.length ? tileChunk({ results, cells, options }, tiles.shift()!) : undefined);
    },
    shape: (all) => inChunks(all, columns),
    placeOf,
  };
  return {
    requests: () => tilesToSend((index) => !!task.earlier?.(index)).map((tile) => tileRequest(tile, options)),
    run: (connection) => runTask(task, call, connection) as Promise<Matrix>,
  };
}
