import type { Feature, FeatureCollection, GeoJSON, Geometry, MultiPolygon, Polygon, Position } from 'geojson';
import {
  expect,
  formatPoint,
  geometryOf,
  inBody,
  type LatLon,
  type Numeric,
  option,
  pick,
  type PointInput,
  type PointsInput,
  readList,
  readMetres,
  readPoint,
  readPoints,
  readPosition,
} from '../../../src/kit.js';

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
  | FeatureCollection<Geometry, unknown>
  | { toGeoJSON(): object }
  | { getCoordinates(): unknown[] };

function toPolygon(points: LatLon[]): SearchShape {
  const vertices = points.map(formatPoint);
  // GeoJSON repeats the first point at the end; the API closes the ring itself.
  if (vertices[0] === vertices.at(-1)) vertices.pop();
  expect(vertices.length >= 3, 'a polygon of at least 3 points', vertices);
  return { type: 'POLYGON', vertices };
}

const toCircle = (centre: unknown, radius: unknown): SearchShape => ({
  type: 'CIRCLE',
  position: formatPoint(readPoint(centre)),
  radius: readMetres(radius),
});

// The API knows no holes, so only the outer ring counts.
const fromRings = ([outer = []]: Position[][]) => toPolygon(outer.map(readPosition));

function readShape(value: unknown): SearchShape[] {
  // Leaflet's GeoJSON of a circle is its centre alone.
  const mapRadius = pick(value, 'getLatLng') && pick(value, 'getRadius');
  if (mapRadius) return [toCircle(value, mapRadius)];
  const shape = (geometryOf(value) ?? {}) as GeoJSON;
  if (shape.type === 'FeatureCollection') return shape.features.flatMap(readShape);
  if (shape.type === 'MultiPolygon') return shape.coordinates.map(fromRings);
  if (shape.type === 'Polygon') return [fromRings(shape.coordinates)];
  const vertices = pick(shape, 'vertices');
  if (vertices) return [toPolygon(readPoints(vertices))];
  const radius = pick(shape, 'radius');
  expect(radius != null, 'a GeoJSON polygon, { vertices } or { position, radius }', value);
  return [toCircle(shape, radius)];
}

export const shapes = inBody(
  option<ShapeInput | readonly ShapeInput[], SearchShape[]>((value) => readList(value, readShape).flat()),
);
