import type { Feature, Point } from 'geojson';
import { expect, pick } from './expect.js';
import { formatNumber, round, toNumber } from './number.js';
import { parsePoint } from './point-text.js';

/** A position, as the Search API writes it. */
export interface LatLon {
  lat: number;
  lon: number;
}

export type Degrees = number | string | (() => number);

/** A point in any accepted form. Arrays and text are latitude first; GeoJSON keeps its own order. */
export type PointInput =
  | string
  | readonly (number | string)[]
  | { lat: Degrees; lon: Degrees }
  | { lat: Degrees; lng: Degrees }
  | { latitude: Degrees; longitude: Degrees }
  | { x: Degrees; y: Degrees }
  | Point
  | Feature<Point, unknown>
  | { coords: PointInput }
  | { position: PointInput }
  | { point: PointInput };

/** A lone coordinate cannot hold a separator, so its comma is a decimal one. */
export const toDegrees = (value: unknown): number =>
  toNumber(typeof value === 'string' ? value.replace(',', '.') : value);

export const wrapLongitude = (lon: number): number =>
  round(Math.abs(lon) > 180 ? lon - 360 * Math.round(lon / 360) : lon);

const unwrap = (value: unknown) => pick(value, 'geometry', 'coords', 'position', 'point') ?? value;

/** `[latitude, longitude]` as given: a box needs its corners before they are wrapped. */
export function readCoordinates(value: unknown): [number, number] {
  // Twice, as a wrapper may hold a wrapper: { point: searchResult }.
  const point = unwrap(unwrap(value));
  const pair =
    typeof point === 'string'
      ? parsePoint(point)
      : Array.isArray(point)
        ? point
        : pick(point, 'type') === 'Point'
          ? (point as Point).coordinates.slice(0, 2).reverse()
          : [pick(point, 'lat', 'latitude', 'y'), pick(point, 'lon', 'lng', 'longitude', 'x')];
  const lat = toDegrees(pair?.[0]);
  const lon = toDegrees(pair?.[1]);
  expect(pair?.length === 2 && Math.abs(lat) + Math.abs(lon) < 1e9, 'a point such as [52.37, 4.89]', value);
  return [lat, lon];
}

export function readPoint(value: unknown): LatLon {
  const [lat, lon] = readCoordinates(value);
  expect(Math.abs(round(lat)) <= 90, 'a latitude from -90 to 90 (is the order swapped?)', value);
  return { lat: round(lat), lon: wrapLongitude(lon) };
}

export const formatPoint = ({ lat, lon }: LatLon): string => `${formatNumber(lat)},${formatNumber(lon)}`;
