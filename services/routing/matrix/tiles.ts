// Which requests a matrix needs, within the API's limits.
import { inChunks, type LatLon, type Values } from '../../../src/kit.js';
import { billOf, cutCheaply } from './billing.js';
import { regionsOf } from './regions.js';
import { cellCount, type End, type Tile } from './types.js';

/** The most cells that are answered at once, at any distance. */
const SYNC_CELLS = 100;
/** The most cells of a job, without an Enterprise plan or with options that are not plain. */
export const JOB_CELLS = 2500;

/** With only these, a job may span any distance. */
const PLAIN_OPTIONS: Record<string, unknown[]> = {
  departAt: ['any'],
  arriveAt: ['any'],
  traffic: ['historical'],
  routeType: ['fastest'],
  travelMode: ['car', 'truck'],
};

const isPlain = (options: Values) =>
  Object.entries(options).every(([name, value]) => PLAIN_OPTIONS[name]?.includes(value));

/** Only a job finds the shortest routes. */
const isOnlyForJobs = (options: Values) => options.routeType === 'shortest';

export const isJob = (tile: Tile, options: Values): boolean =>
  !!tile.asJob || isOnlyForJobs(options) || cellCount(tile) > SYNC_CELLS;

const longerSide = (tile: Tile) =>
  tile.origins.length > tile.destinations.length ? 'origins' : 'destinations';

/** The tile cut across its longer side. A single cell has no halves. */
export function halves(tile: Tile): Tile[] {
  if (cellCount(tile) === 1) return [];
  const side = longerSide(tile);
  return inChunks(tile[side], Math.ceil(tile[side].length / 2)).map((ends) => ({ ...tile, [side]: ends }));
}

/** One line along the tile's shorter side, chosen at random, and then the rest of the tile. */
export function splitOffLine(tile: Tile): Tile[] {
  const side = longerSide(tile);
  const others = [...tile[side]];
  const line = others.splice(Math.floor(Math.random() * others.length), 1);
  return [line, others].map((ends) => ({ ...tile, [side]: ends }));
}

export const fitsAJob = (tile: Tile, options: Values): boolean =>
  isPlain(options) || regionsOf(tile).length === 1;

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return Array.from(groups.values());
}

/** Each different point once, so that no cell is paid for twice. */
export function toEnds(points: LatLon[]): End[] {
  const idOf = (index: number) => `${points[index]!.lat},${points[index]!.lon}`;
  const groups = groupBy(
    points.map((_, index) => index),
    idOf,
  );
  return groups.map((indexes) => ({ ...points[indexes[0]!]!, id: idOf(indexes[0]!), indexes }));
}

export type IsMissing = (origin: End, destination: End) => boolean;

export const hasMissing = ({ origins, destinations }: Tile, isMissing: IsMissing): boolean =>
  origins.some((origin) => destinations.some((destination) => isMissing(origin, destination)));

/** The missing cells as whole blocks: origins that miss the same destinations go together. */
function exactBlocks(whole: Tile, isMissing: IsMissing): Tile[] {
  const missingFrom = (origin: End) =>
    whole.destinations.filter((destination) => isMissing(origin, destination));
  const groups = groupBy(whole.origins, (origin) =>
    missingFrom(origin)
      .map(({ indexes }) => indexes[0])
      .join(),
  );
  return groups.map((origins) => ({ origins, destinations: missingFrom(origins[0]!) })).filter(cellCount);
}

/** The cheapest tiles that hold the missing cells. A large tile is billed by its side, so known cells may ride along. */
export function tilesForMissing(whole: Tile, isMissing: IsMissing, cut: (block: Tile) => Tile[]): Tile[] {
  const exact = exactBlocks(whole, isMissing);
  if (!exact.length) return [];
  const wanted = new Set(exact.flatMap(({ origins, destinations }) => [...origins, ...destinations]));
  const around = {
    origins: whole.origins.filter((end) => wanted.has(end)),
    destinations: whole.destinations.filter((end) => wanted.has(end)),
  };
  return [exact, [around], [whole]]
    .map((blocks) => blocks.flatMap(cut).filter((tile) => hasMissing(tile, isMissing)))
    .reduce((cheapest, tiles) => (billOf(tiles) < billOf(cheapest) ? tiles : cheapest));
}

export function cutTiles(block: Tile, options: Values, maxCells: number): Tile[] {
  if (isPlain(options)) return cutCheaply(block, maxCells);
  const jobCells = Math.min(maxCells, JOB_CELLS);
  const regions = regionsOf(block);
  if (regions.length === 1) return cutCheaply(block, jobCells);

  // What leaves its region has to go in small requests. If it must be a job, the server says which cells it cannot do.
  const farCells = isOnlyForJobs(options) ? jobCells : Math.min(jobCells, SYNC_CELLS);
  const byRegion = regions
    .filter(({ origins }) => origins.length)
    .flatMap((region) => {
      const far = regions.flatMap((other) => (other === region ? [] : other.destinations));
      return [
        ...cutCheaply(region, jobCells),
        ...cutCheaply({ origins: region.origins, destinations: far }, farCells),
      ];
    });
  if (isOnlyForJobs(options)) return byRegion;
  const allSmall = cutCheaply(block, farCells);
  return billOf(byRegion) < billOf(allSmall) ? byRegion : allSmall;
}
