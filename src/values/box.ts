import { expect, pick } from './expect.js';
import { round } from './number.js';
import { type Degrees, type PointInput, readCoordinates, toDegrees, wrapLongitude } from './point.js';

/** West is greater than east when the box crosses the antimeridian. */
export type Box = [west: number, south: number, east: number, north: number];

/** A box in any accepted form. Four numbers are west, south, east, north. */
export type BoxInput =
  | string
  | readonly (number | string)[]
  | readonly PointInput[]
  | Record<'west' | 'south' | 'east' | 'north', Degrees>
  | Record<'minLon' | 'minLat' | 'maxLon' | 'maxLat', Degrees>
  | Record<'left' | 'bottom' | 'right' | 'top', Degrees>
  | Record<'getWest' | 'getSouth' | 'getEast' | 'getNorth', () => number>
  | Record<'topLeftPoint' | 'btmRightPoint', PointInput>
  | Record<'southWest' | 'northEast', PointInput>
  | Record<'southWestCorner' | 'northEastCorner', PointInput>
  | { viewport?: BoxInput; boundingBox?: BoxInput };

export function readBox(value: unknown): Box {
  const edges = readEdges(pick(value, 'viewport', 'boundingBox') ?? value);
  let [west, south, east, north] = edges.slice(0, 4).map(toDegrees) as Box;
  expect(
    edges.length === 4 &&
      Math.abs(west) + Math.abs(east) < 1e9 &&
      south <= north &&
      south < 90 &&
      north > -90,
    'a box such as [west, south, east, north]',
    value,
  );
  [west, east] = east - west >= 360 ? [-180, 180] : [wrapLongitude(west), wrapLongitude(east)];
  // A box that only touches the antimeridian does not cross it.
  if (west > east && west === 180) west = -180;
  if (west > east && east === -180) east = 180;
  return [west, round(Math.max(south, -90)), east, round(Math.min(north, 90))];
}

function readEdges(box: unknown): unknown[] {
  if (typeof box === 'string') {
    const words = box.match(/[^\s;()[\]]+/g) ?? [];
    // Four words may hold decimal commas; otherwise the commas separate.
    return words.length === 4
      ? words.map((word) => word.replace(/,$/, ''))
      : (words.join().match(/[^,]+/g) ?? []);
  }
  if (Array.isArray(box)) return box.length === 2 ? fromCorners(box[0], box[1], true) : box;
  const westCorner = pick(box, 'topLeftPoint', 'southWest', 'southWestCorner');
  return westCorner
    ? fromCorners(westCorner, pick(box, 'btmRightPoint', 'northEast', 'northEastCorner'))
    : [
        pick(box, 'west', 'minLon', 'left', 'getWest'),
        pick(box, 'south', 'minLat', 'bottom', 'getSouth'),
        pick(box, 'east', 'maxLon', 'right', 'getEast'),
        pick(box, 'north', 'maxLat', 'top', 'getNorth'),
      ];
}

function fromCorners(first: unknown, second: unknown, anyOrder?: boolean): Box {
  let [lat1, west] = readCoordinates(first);
  let [lat2, east] = readCoordinates(second);
  // Unnamed corners that run east to west enclose the shorter way round.
  if (anyOrder && west > east && west - east <= 180) [west, east] = [east, west];
  return [west, Math.min(lat1, lat2), east, Math.max(lat1, lat2)];
}

/** The box, or its two halves if it crosses the antimeridian, which no API takes. */
export const splitBox = ([west, south, east, north]: Box): Box[] =>
  west > east
    ? [
        [west, south, 180, north],
        [-180, south, east, north],
      ]
    : [[west, south, east, north]];
