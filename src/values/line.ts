import type {
  Feature,
  FeatureCollection,
  GeoJSON,
  Geometry,
  LineString,
  MultiLineString,
  Position,
} from 'geojson';
import { expect, pick } from './expect.js';
import { readOneOrMany } from './list.js';
import { geometryOf } from './map-objects.js';
import { type LatLon, type PointInput, readPoint } from './point.js';

/** Points in an array, in text parted by colons or line breaks, or one point alone. */
export type PointsInput = PointInput | readonly PointInput[];

/** Points, a GeoJSON line, a map's line, or the result of `routing`, whose first route counts. */
export type LineInput =
  | string
  | readonly PointInput[]
  | { points: PointsInput }
  | LineString
  | MultiLineString
  | Feature<Geometry | null, unknown>
  | FeatureCollection<Geometry | null, unknown>
  | { toGeoJSON(): object }
  | { getCoordinates(): unknown[] };

export const POINT_SEPARATOR = /[:\n]/;

/** The colon of a `geo:` link parts nothing. */
const keepingLinkWhole = (value: unknown): unknown =>
  typeof value === 'string' && /^\s*geo:[^\n]*$/i.test(value) ? [value] : value;

export const readPoints = (value: unknown): LatLon[] =>
  readOneOrMany(keepingLinkWhole(value), readPoint, POINT_SEPARATOR);

export const readPosition = (coordinates: Position): LatLon => readPoint({ type: 'Point', coordinates });

export function readLine(value: unknown): LatLon[] {
  const points = pointsOf(geometryOf(value));
  expect(points.length >= 2, 'a route with its geometry, a GeoJSON line, or at least 2 points', value);
  return points;
}

function pointsOf(line: unknown): LatLon[] {
  const geoJson = (line ?? {}) as GeoJSON;
  switch (geoJson.type) {
    case 'FeatureCollection':
      return pointsOf(onlyTrack(geoJson.features)?.geometry);
    case 'LineString':
      return geoJson.coordinates.map(readPosition);
    case 'MultiLineString':
      return geoJson.coordinates.flat().map(readPosition);
    case undefined:
      return line ? readPoints(pick(line, 'points') ?? line) : [];
    default:
      return [];
  }
}

function onlyTrack(features: Feature[]): Feature | undefined {
  // The other features of a routing result are alternatives to the first, and not more of it.
  if (features[0]?.properties?.segmentSummary) return features[0];
  const tracks = features.filter(({ geometry }) => geometry?.type.endsWith('LineString'));
  expect(
    tracks.length <= 1,
    'one track (pick one feature, or join them in a MultiLineString)',
    tracks.length,
  );
  return tracks[0];
}
