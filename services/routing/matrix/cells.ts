import { type Item, type Results, STORE_CALLS_AT_ONCE, type Values } from '../../../src/kit.js';
import { cellCount, type End, type Tile } from './types.js';

/** Turns the cells of tiles into items of the bulk engine. */
export class Cells {
  readonly #columns: number;
  readonly #options: string;

  constructor(columns: number, options: Values) {
    this.#columns = columns;
    this.#options = JSON.stringify(
      Object.keys(options)
        .sort()
        .map((name) => [name, options[name]]),
    );
  }

  firstIndex(origin: End, destination: End): number {
    return origin.indexes[0]! * this.#columns + destination.indexes[0]!;
  }

  /** The cell at this place in the tile, counted row after row. It stands wherever its two points do. */
  at({ origins, destinations }: Tile, place: number): Item {
    const origin = origins[Math.floor(place / destinations.length)]!;
    const destination = destinations[place % destinations.length]!;
    const indexes: number[] = [];
    for (const row of origin.indexes) {
      for (const column of destination.indexes) indexes.push(row * this.#columns + column);
    }
    return { identity: `matrix ${origin.id} ${destination.id} ${this.#options}`, indexes };
  }

  async recall(results: Results, tile: Tile): Promise<void> {
    for (let start = 0; start < cellCount(tile); start += STORE_CALLS_AT_ONCE) {
      if (results.slices.needsRest) await results.slices.rest();
      const length = Math.min(STORE_CALLS_AT_ONCE, cellCount(tile) - start);
      await results.recall(Array.from({ length }, (_, offset) => this.at(tile, start + offset)));
    }
  }
}
