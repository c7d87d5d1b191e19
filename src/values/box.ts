import { type Degrees, isLongitude, toDegrees, wrapLongitude } from './degrees.js';
import { expect, pick } from './expect.js';
import { asTyped, round } from './number.js';
import { type PointInput, readCoordinates } from './point.js';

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
  | Record<'getSouthWest' | 'getNorthEast', () => PointInput>
  | Record<'topLeftPoint' | 'btmRightPoint', PointInput>
  | Record<'southWest' | 'northEast', PointInput>
  | Record<'southWestCorner' | 'northEastCorner', PointInput>
  | { viewport?: BoxInput; boundingBox?: BoxInput };

const LONGEST_TEXT = 400;
/** A pair in brackets of its own, as Google's bounds, MapLibre's bounds and JSON write a corner. */
const CORNER = /(LngLat|LatLng)?[([][^()[\]]+[)\]]/g;

export function readBox(value: unknown): Box {
  const edges = readEdges(pick(value, 'viewport', 'boundingBox') ?? value);
  const [west, south, east, north] = edges.slice(0, 4).map(toDegrees) as Box;
  const isInOrder = south <= north && !isNaN(west + east);
  expect(edges.length === 4 && isInOrder, 'a box such as [west, south, east, north]', value);

  // Only a map that is zoomed far out reaches past the poles.
  const isZoomedOut = east - west >= 180 && south > -180 && south < 90 && north > -90 && north < 180;
  const isOnEarth = round(south) >= -90 && round(north) <= 90;
  expect(
    isLongitude(edges[0]) && isLongitude(edges[2]) && (isOnEarth || isZoomedOut),
    'a box in degrees (is it in metres, or are latitude and longitude swapped?)',
    value,
  );
  const [wrappedWest, wrappedEast] = wrapSides(west, east);
  return [wrappedWest, round(Math.max(south, -90)), wrappedEast, round(Math.min(north, 90))];
}

function wrapSides(givenWest: number, givenEast: number): [west: number, east: number] {
  if (givenEast - givenWest >= 360) return [-180, 180];
  let west = wrapLongitude(givenWest);
  let east = wrapLongitude(givenEast);
  // A box that only touches the antimeridian does not cross it.
  if (west > east && west === 180) west = -180;
  if (west > east && east === -180) east = 180;
  return [west, east];
}

function readEdges(box: unknown): unknown[] {
  if (typeof box === 'string') return box.length > LONGEST_TEXT ? [] : parseEdges(asTyped(box).trim());
  if (Array.isArray(box)) return box.length === 2 ? betweenAnyCorners(box[0], box[1]) : box;
  const westCorner = pick(box, 'topLeftPoint', 'southWest', 'southWestCorner', 'getSouthWest');
  const eastCorner = pick(box, 'btmRightPoint', 'northEast', 'northEastCorner', 'getNorthEast');
  if (westCorner) return betweenCorners(westCorner, eastCorner);
  return [
    pick(box, 'west', 'minLon', 'left', 'getWest'),
    pick(box, 'south', 'minLat', 'bottom', 'getSouth'),
    pick(box, 'east', 'maxLon', 'right', 'getEast'),
    pick(box, 'north', 'maxLat', 'top', 'getNorth'),
  ];
}

function parseEdges(text: string): unknown[] {
  const corners = text.match(CORNER);
  if (corners?.length === 2) {
    const isFromMap = /^(\(\(|LngLatBounds)/.test(text);
    return (isFromMap ? betweenCorners : betweenAnyCorners)(corners[0], corners[1]);
  }
  const words = text.match(/[^\s;()[\]]+/g) ?? [];
  // Four words may hold decimal commas; otherwise the commas separate.
  if (words.length === 4) return words.map((word) => word.replace(/,$/, ''));
  return words.join().match(/[^,]+/g) ?? [];
}

function betweenCorners(westCorner: unknown, eastCorner: unknown): Box {
  const [oneLat, west] = readCoordinates(westCorner);
  const [otherLat, east] = readCoordinates(eastCorner);
  return [west, Math.min(oneLat, otherLat), east, Math.max(oneLat, otherLat)];
}

/** Unnamed corners that run east to west enclose the shorter way round. */
function betweenAnyCorners(first: unknown, second: unknown): Box {
  const [west, south, east, north] = betweenCorners(first, second);
  return west > east && west - east <= 180 ? [east, south, west, north] : [west, south, east, north];
}

/** The box, or its two halves if it crosses the antimeridian, which no API takes. */
export function splitBox(box: Box): Box[] {
  const [west, south, east, north] = box;
  if (west <= east) return [box];
  return [
    [west, south, 180, north],
    [-180, south, east, north],
  ];
}
