import {
  expect,
  formatList,
  formatPoint,
  type LatLon,
  local,
  type Numeric,
  option,
  pick,
  POINT_SEPARATOR,
  type PointInput,
  readMetres,
  readOneOrMany,
  readPoint,
  required,
} from '../../../src/kit.js';
import type { LatitudeLongitude } from '../types.js';

/** A stop, or with `radius` a circle that the route only has to touch. */
export interface Location extends LatLon {
  radius?: number;
}

export type LocationsInput = string | readonly (PointInput | (PointInput & { radius: Numeric }))[];

export const toLatitudeLongitude = ({ lat, lon }: LatLon): LatitudeLongitude => ({
  latitude: lat,
  longitude: lon,
});

const MAX_LOCATIONS = 152;
const MAX_RADIUS = 135_000;

function readLocation(value: unknown): Location {
  const circle = typeof value === 'string' ? /^\s*circle\((.*),([^,]*)\)\s*$/i.exec(value) : null;
  const point = readPoint(circle ? circle[1] : value);
  const radius = circle ? circle[2] : pick(value, 'radius');
  return radius == null ? point : { ...point, radius: readMetres(radius, MAX_RADIUS) };
}

function readLocations(value: unknown): Location[] {
  const locations = readOneOrMany(value, readLocation, POINT_SEPARATOR, MAX_LOCATIONS + 1);
  expect(locations.length >= 2 && locations.length <= MAX_LOCATIONS, 'from 2 to 152 points', value);
  expect(!locations[0]!.radius && !locations.at(-1)!.radius, 'no circle at the start or the end', value);
  return locations;
}

export const locations = required(local(option<LocationsInput, Location[]>(readLocations)));

export const hasCircle = (stops: Location[]): boolean => stops.some(({ radius }) => radius);

const formatLocation = (stop: Location) =>
  stop.radius ? `circle(${formatList([stop.lat, stop.lon, stop.radius])})` : formatPoint(stop);

export const routePath =
  (endpoint: string) =>
  ({ locations: stops }: { locations?: Location[] }): string[] => [
    endpoint,
    stops!.map(formatLocation).join(':'),
    'json',
  ];
