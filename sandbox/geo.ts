import { around, distance } from 'geokdbush';
import KDBush from 'kdbush';
import type { LatLon } from './data/format.js';

export interface Box {
  south: number;
  west: number;
  north: number;
  east: number;
}

export const metresBetween = (a: LatLon, b: LatLon): number => distance(a.lon, a.lat, b.lon, b.lat) * 1000;

export const between = (a: LatLon, b: LatLon, share: number): LatLon => ({
  lat: +(a.lat + (b.lat - a.lat) * share).toFixed(5),
  lon: +(a.lon + (b.lon - a.lon) * share).toFixed(5),
});

/** The points after `from`, up to and with `to`, at most `spacing` metres apart. */
export function stepsTo(from: LatLon, to: LatLon, spacing: number): LatLon[] {
  const length = Math.ceil(metresBetween(from, to) / spacing) || 1;
  return Array.from({ length }, (_, step) => between(from, to, (step + 1) / length));
}

const RADIAN = Math.PI / 180;
const EARTH_RADIUS = 6_371_000;

/** Degrees clockwise from north, at the start of the shortest way. */
export function bearing(a: LatLon, b: LatLon): number {
  const [from, to, across] = [a.lat * RADIAN, b.lat * RADIAN, (b.lon - a.lon) * RADIAN];
  const east = Math.sin(across) * Math.cos(to);
  const north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(across);
  return Math.atan2(east, north) / RADIAN;
}

/** The point so many metres away along a bearing. */
export function towards({ lat, lon }: LatLon, degrees: number, metres: number): LatLon {
  const [from, heading, arc] = [lat * RADIAN, degrees * RADIAN, metres / EARTH_RADIUS];
  const sine = Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(heading);
  const across = Math.atan2(
    Math.sin(heading) * Math.sin(arc) * Math.cos(from),
    Math.cos(arc) - Math.sin(from) * sine,
  );
  return {
    lat: +(Math.asin(sine) / RADIAN).toFixed(6),
    lon: +(((lon + across / RADIAN + 540) % 360) - 180).toFixed(6),
  };
}

export const isInBox = ({ lat, lon }: LatLon, { south, west, north, east }: Box): boolean =>
  lat >= south && lat <= north && (west <= east ? lon >= west && lon <= east : lon >= west || lon <= east);

export function crossesBox(a: LatLon, b: LatLon, { south, west, north, east }: Box): boolean {
  const overlaps =
    Math.max(a.lat, b.lat) >= south &&
    Math.min(a.lat, b.lat) <= north &&
    Math.max(a.lon, b.lon) >= west &&
    Math.min(a.lon, b.lon) <= east;
  if (!overlaps) return false;
  const sideOf = (lat: number, lon: number) =>
    (b.lon - a.lon) * (lat - a.lat) - (b.lat - a.lat) * (lon - a.lon);
  const sides = [sideOf(south, west), sideOf(south, east), sideOf(north, west), sideOf(north, east)];
  return Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
}

export function isInRing({ lat, lon }: LatLon, ring: LatLon[]): boolean {
  let inside = false;
  ring.forEach((a, i) => {
    const b = ring.at(i - 1)!;
    if (a.lat > lat !== b.lat > lat && lon < a.lon + ((b.lon - a.lon) * (lat - a.lat)) / (b.lat - a.lat)) {
      inside = !inside;
    }
  });
  return inside;
}

export function boxAround(points: LatLon[]): Box {
  const lats = points.map(({ lat }) => lat);
  const lons = points.map(({ lon }) => lon);
  return {
    south: Math.min(...lats),
    west: Math.min(...lons),
    north: Math.max(...lats),
    east: Math.max(...lons),
  };
}

export const middleOf = ({ south, west, north, east }: Box): LatLon => ({
  lat: (south + north) / 2,
  lon: (west + east) / 2,
});

/** Makes a function that gives the items within a radius of a point, nearest first. */
export function spatialIndex<Item extends { position: LatLon }>(items: Item[]) {
  const tree = new KDBush(items.length);
  for (const { position } of items) tree.add(position.lon, position.lat);
  tree.finish();
  return ({ lat, lon }: LatLon, count: number, radius = Infinity, accept?: (item: Item) => boolean): Item[] =>
    around(tree, lon, lat, count, radius / 1000, accept && ((id) => accept(items[id]!))).map(
      (id) => items[id]!,
    );
}
