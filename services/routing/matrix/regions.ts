import type { End, Tile } from './types.js';

/** The side of the box that must hold all points of a job, unless its options are plain. */
const REGION_KM = 400;
const KM_IN_A_DEGREE = 111.32;

interface Region extends Tile {
  south: number;
  north: number;
  west: number;
  east: number;
}

/** Widens the region to hold the point, if that keeps it within the limit. */
function admit(region: Region, { lat, lon }: End): boolean {
  const south = Math.min(region.south, lat);
  const north = Math.max(region.north, lat);
  const west = Math.min(region.west, lon);
  const east = Math.max(region.east, lon);
  // A box is widest where it is nearest to the equator.
  const widestAt = Math.max(0, south, -north);
  const width = (east - west) * Math.cos((widestAt * Math.PI) / 180);
  if (Math.max(north - south, width) * KM_IN_A_DEGREE > REGION_KM) return false;
  Object.assign(region, { south, north, west, east });
  return true;
}

/** The tile's points in groups, each of which fits the API's box. */
export function regionsOf(tile: Tile): Tile[] {
  const regions: Region[] = [];
  for (const side of ['origins', 'destinations'] as const) {
    for (const end of tile[side]) {
      let home = regions.find((region) => admit(region, end));
      if (!home) {
        home = {
          origins: [],
          destinations: [],
          south: end.lat,
          north: end.lat,
          west: end.lon,
          east: end.lon,
        };
        regions.push(home);
      }
      home[side].push(end);
    }
  }
  return regions;
}
