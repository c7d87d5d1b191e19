import type { LatLon } from '../data/format.js';

/** The point of a query such as `-34.9, -56.17`. */
export function coordinateIn(query: string): LatLon | undefined {
  const [, lat, lon] = /^\s*([-+]?\d+\.\d+)\s*[,; ]\s*([-+]?\d+\.\d+)\s*$/.exec(query) ?? [];
  const point = { lat: Number(lat), lon: Number(lon) };
  return Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180 ? point : undefined;
}
