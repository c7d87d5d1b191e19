// Cuts a matrix into the requests that cost least.
import { inChunks } from '../../../src/kit.js';
import type { Tile } from './types.js';

const LONGEST_SIDE = 1000;
const BILLED_SIDE = 5;
/** Of two cuts with the same bill, the one with fewer requests wins. */
const REQUEST_PENALTY = 0.001;

/** A request is billed by the cell, but its shorter side counts as five at most. */
const costOf = (rows: number, columns: number) =>
  Math.min(rows, columns, BILLED_SIDE) * Math.max(rows, columns) + REQUEST_PENALTY;

export const billOf = (tiles: Tile[]): number =>
  tiles.reduce((sum, { origins, destinations }) => sum + costOf(origins.length, destinations.length), 0);

/** A stripe across the whole matrix, cut into tiles of `width` and a narrower last one. */
interface Band {
  height: number;
  width: number;
  cost: number;
}

function band(height: number, width: number, columns: number): Band {
  const rest = columns % width;
  const cost = Math.floor(columns / width) * costOf(height, width) + (rest && costOf(height, rest));
  return { height, width, cost };
}

function cheapestBand(height: number, columns: number, maxCells: number): Band {
  const widest = Math.min(columns, LONGEST_SIDE, Math.floor(maxCells / height));
  const full = band(height, widest, columns);
  const even = band(height, Math.ceil(columns / Math.ceil(columns / widest)), columns);
  return even.cost < full.cost - REQUEST_PENALTY / 2 ? even : full;
}

/** The cheapest stack of bands, built up from the cheapest for each smaller number of rows. */
function cheapestBands(rows: number, columns: number, maxCells: number): Band[] {
  const choices: Band[] = [];
  for (let height = Math.min(rows, maxCells); height > 0; height--) {
    choices.push(cheapestBand(height, columns, maxCells));
  }
  const best: { cost: number; top?: Band }[] = [{ cost: 0 }];
  for (let count = 1; count <= rows; count++) {
    best.push({ cost: Infinity });
    for (const top of choices) {
      if (top.height > count) continue;
      const cost = top.cost + best[count - top.height]!.cost;
      if (cost < best[count]!.cost - REQUEST_PENALTY / 2) best[count] = { cost, top };
    }
  }
  const bands: Band[] = [];
  for (let left = rows; left > 0; left -= bands.at(-1)!.height) bands.push(best[left]!.top!);
  return bands;
}

function cutAcross({ origins, destinations }: Tile, maxCells: number): Tile[] {
  const uncut = [...origins];
  return cheapestBands(origins.length, destinations.length, maxCells).flatMap(({ height, width }) => {
    const rows = uncut.splice(0, height);
    return inChunks(destinations, width).map((columns) => ({ origins: rows, destinations: columns }));
  });
}

const turned = ({ origins, destinations }: Tile): Tile => ({ origins: destinations, destinations: origins });

/** Tiles of at most `maxCells` that cover `whole`. */
export function cutCheaply(whole: Tile, maxCells: number): Tile[] {
  const rows = whole.origins.length;
  const columns = whole.destinations.length;
  if (!rows || !columns) return [];
  if (rows * columns <= maxCells && Math.max(rows, columns) <= LONGEST_SIDE) return [whole];
  // The search takes the square of the side that it stacks along, so a long side is not tried.
  const across = rows <= LONGEST_SIDE ? cutAcross(whole, maxCells) : undefined;
  const down = columns <= LONGEST_SIDE ? cutAcross(turned(whole), maxCells).map(turned) : undefined;
  return across && (!down || billOf(across) <= billOf(down)) ? across : down!;
}
