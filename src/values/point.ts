import type { Feature, Point } from 'geojson';
import { type Degrees, isLongitude, toDegrees, wrapLongitude } from './degrees.js';
import { expect, pick } from './expect.js';
import { geometryOf, isMapEvent, isPixels, placeOnMap } from './map-objects.js';
import { formatNumber, round } from './number.js';
import { parsePoint } from './point-text.js';

/** A position, as the Search API writes it. */
export interface LatLon {
  lat: number;
  lon: number;
}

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
  | { point: PointInput }
  | { location: PointInput }
  | { geometry: { location: PointInput } }
  | { lngLat: PointInput }
  | { latlng: PointInput }
  | { latLng: PointInput | null }
  | { getLatLng(): PointInput }
  | { getLngLat(): PointInput }
  | { getPosition(): PointInput | null | undefined }
  | { getCoordinates(): number[] }
  | { coordinate: number[]; map: object };

/** A wrapper may hold a wrapper, as in `{ point: searchResult }`. */
const DEEPEST_WRAPPING = 3;

const isPair = (pair: unknown[] | undefined): pair is unknown[] =>
  pair?.length === 2 && pair.every((degrees) => Number.isFinite(toDegrees(degrees)));

/** `[latitude, longitude]` as they are written, if the value has them. */
function findPair(value: unknown, depth: number): unknown[] | undefined {
  if (typeof value === 'string') return parsePoint(value);
  if (Array.isArray(value)) return value;
  if (typeof value !== 'object' || !value || depth > DEEPEST_WRAPPING) return undefined;

  const onMap = placeOnMap(value);
  if (onMap || isMapEvent(value)) return findPair(onMap, depth + 1);
  const geometry = geometryOf(value);
  // A record may use one of these names for something else, such as its position in a list.
  const wrapped = findPair(
    geometry === value ? pick(value, 'coords', 'position', 'point') : geometry,
    depth + 1,
  );
  if (isPair(wrapped)) return wrapped;
  return ownPair(value) ?? findPair(pick(value, 'location'), depth + 1);
}

function ownPair(value: object): unknown[] | undefined {
  const { type, coordinates } = value as Partial<Point>;
  if (type === 'Point' && coordinates) return [coordinates[1], coordinates[0]];
  const lat = pick(value, 'lat', 'latitude');
  if (lat !== undefined) return [lat, pick(value, 'lon', 'lng', 'longitude', 'x')];
  const y = isPixels(value) ? undefined : pick(value, 'y');
  return y === undefined ? undefined : [y, pick(value, 'lon', 'lng', 'longitude', 'x')];
}

/** `[latitude, longitude]` as given: a box needs its corners before they are wrapped. */
export function readCoordinates(value: unknown): [number, number] {
  const pair = findPair(value, 0);
  expect(
    isPair(pair),
    isPixels(value) ? 'a place on the map, not pixels' : 'a point such as [52.37, 4.89]',
    value,
  );
  expect(isLongitude(pair[1]), 'a longitude in degrees (is it in metres, or is its point missing?)', value);
  return [toDegrees(pair[0]), toDegrees(pair[1])];
}

export function readPoint(value: unknown): LatLon {
  const [lat, lon] = readCoordinates(value);
  expect(Math.abs(round(lat)) <= 90, 'a latitude from -90 to 90 (is the order swapped?)', value);
  return { lat: round(lat), lon: wrapLongitude(lon) };
}

export const formatPoint = ({ lat, lon }: LatLon): string => `${formatNumber(lat)},${formatNumber(lon)}`;
