import type { Feature, FeatureCollection, GeoJSON, Geometry, MultiPolygon, Polygon, Position } from 'geojson';
import { readMetres } from '../../../src/client/kinds.js';
import { inBody, option } from '../../../src/client/option.js';
import { readList } from '../../../src/values/choice.js';
import { expect, pick } from '../../../src/values/expect.js';
import { type PointsInput, readPoints, readPosition } from '../../../src/values/line.js';
import type { Numeric } from '../../../src/values/number.js';
import { formatPoint, type LatLon, type PointInput, readPoint } from '../../../src/values/point.js';

/** A shape as the API takes it. */
export type SearchShape =
  | { type: 'CIRCLE'; position: string; radius: number }
  | { type: 'POLYGON'; vertices: string[] };

export type ShapeInput =
  | { type?: 'CIRCLE'; position: PointInput; radius: Numeric }
  | { type?: 'POLYGON'; vertices: PointsInput }
  | Polygon
  | MultiPolygon
  | Feature<Geometry, unknown>
  | FeatureCollection<Geometry, unknown>;

function toPolygon(points: LatLon[]): SearchShape {
  const vertices = points.map(formatPoint);
  // GeoJSON repeats the first point at the end; the API closes the ring itself.
  if (vertices[0] === vertices.at(-1)) vertices.pop();
  expect(vertices[2], 'a polygon of at least 3 points', vertices);
  return { type: 'POLYGON', vertices };
}

// The API knows no holes, so only the outer ring counts.
const fromRings = ([outer = []]: Position[][]) => toPolygon(outer.map(readPosition));

function readShape(value: unknown): SearchShape[] {
  const shape = (pick(value, 'geometry') ?? value ?? {}) as GeoJSON;
  if (shape.type === 'FeatureCollection') return shape.features.flatMap(readShape);
  if (shape.type === 'MultiPolygon') return shape.coordinates.map(fromRings);
  if (shape.type === 'Polygon') return [fromRings(shape.coordinates)];
  const vertices = pick(shape, 'vertices');
  if (vertices) return [toPolygon(readPoints(vertices))];
  const radius = pick(shape, 'radius');
  expect(radius != null, 'a GeoJSON polygon, { vertices } or { position, radius }', value);
  return [{ type: 'CIRCLE', position: formatPoint(readPoint(shape)), radius: readMetres(radius) }];
}

export const shapes = inBody(
  option<ShapeInput | readonly ShapeInput[], SearchShape[]>((value) => readList(value, readShape).flat()),
);
