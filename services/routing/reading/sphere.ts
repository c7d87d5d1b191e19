// Points as vectors from the earth's centre, for which the antimeridian and the poles are nothing special.
import type { LatLon } from '../../../src/kit.js';

const EARTH_RADIUS = 6_371_008.8;
const DEGREES = 180;

export interface Vector {
  x: number;
  y: number;
  z: number;
}

export function toVector(lat: number, lon: number): Vector {
  const [north, east] = [(lat * Math.PI) / DEGREES, (lon * Math.PI) / DEGREES];
  return { x: Math.cos(north) * Math.cos(east), y: Math.cos(north) * Math.sin(east), z: Math.sin(north) };
}

export const toLatLon = ({ x, y, z }: Vector): LatLon => ({
  lat: (Math.atan2(z, Math.sqrt(x * x + y * y)) * DEGREES) / Math.PI,
  lon: (Math.atan2(y, x) * DEGREES) / Math.PI,
});

const dot = (a: Vector, b: Vector) => a.x * b.x + a.y * b.y + a.z * b.z;
const minus = (a: Vector, b: Vector) => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
const mix = (a: Vector, b: Vector, share: number) => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
  z: a.z + (b.z - a.z) * share,
});

/** Through the ground, which is quick to work out, and never more than over it. */
export function straightMetres(a: Vector, b: Vector): number {
  const [x, y, z] = [a.x - b.x, a.y - b.y, a.z - b.z];
  return Math.sqrt(x * x + y * y + z * z) * EARTH_RADIUS;
}

export const metresBetween = (a: Vector, b: Vector): number =>
  2 * EARTH_RADIUS * Math.asin(Math.min(1, straightMetres(a, b) / EARTH_RADIUS / 2));

/** How far along the arc from `start` to `end` the point lies: below 0 before it, and above 1 beyond it. */
export function shareAlong(point: Vector, start: Vector, end: Vector): number {
  const [middle, way] = [mix(start, end, 0.5), minus(end, start)];
  const ahead = dot(minus(point, middle), way) / dot(way, way);
  const height = dot(point, middle) / dot(middle, middle);
  // On the far side of the earth, only the ends can be nearest.
  if (height <= 0) return ahead > 0 ? 1 : 0;
  return 0.5 + ahead / height;
}

export function pointAlong(start: Vector, end: Vector, share: number): Vector {
  const inside = mix(start, end, Math.max(0, Math.min(1, share)));
  const length = Math.sqrt(dot(inside, inside));
  return { x: inside.x / length, y: inside.y / length, z: inside.z / length };
}
