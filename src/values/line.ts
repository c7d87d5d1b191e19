import type { Feature, FeatureCollection, Geometry, LineString, MultiLineString, Position } from 'geojson';
import { readList } from './choice.js';
import { expect, pick } from './expect.js';
import { type LatLon, type PointInput, readPoint } from './point.js';

/** Points in an array, or in text parted by colons or line breaks. */
export type PointsInput = string | readonly PointInput[];

/** Points, a GeoJSON line, or the result of `routing`, whose first route counts. */
export type LineInput =
  | PointsInput
  | { points: PointsInput }
  | LineString
  | MultiLineString
  | Feature<Geometry | null, unknown>
  | FeatureCollection<Geometry | null, unknown>;

export const POINT_SEPARATOR = /[:\n]/;

export const readPoints = (value: unknown): LatLon[] => readList(value, readPoint, POINT_SEPARATOR);

export const readPosition = (coordinates: Position): LatLon => readPoint({ type: 'Point', coordinates });

export function readLine(value: unknown): LatLon[] {
  const feature = (value as FeatureCollection).features?.[0] ?? value;
  const line = (pick(feature, 'geometry', 'points') ?? feature) as Geometry;
  const points =
    line.type === 'LineString'
      ? line.coordinates.map(readPosition)
      : line.type === 'MultiLineString'
        ? line.coordinates.flat().map(readPosition)
        : line.type
          ? []
          : readPoints(line);
  expect(points[1], 'a route with its geometry, a GeoJSON line, or at least 2 points', value);
  return points;
}
