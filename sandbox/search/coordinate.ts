import type { LatLon } from '../data/format.js';
import { everyOne, type Hit } from './entry.js';
import { nearestDoors, toAddress } from './streets.js';

/** Metres around a coordinate in which a door counts as its address. */
const NEAR = 1000;

/** The point of a query such as `-34.9, -56.17`. */
export function coordinateIn(query: string): LatLon | undefined {
  const [, lat, lon] = /^\s*([-+]?\d+\.\d+)\s*[,; ]\s*([-+]?\d+\.\d+)\s*$/.exec(query) ?? [];
  const point = { lat: Number(lat), lon: Number(lon) };
  return Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180 ? point : undefined;
}

export const findAtCoordinate = (point: LatLon): Hit[] =>
  everyOne(
    nearestDoors(point, 1, NEAR).map((door) => toAddress(door.street, door.numbers[0]!, door.position)),
  );
