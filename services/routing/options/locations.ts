import { readMetres } from '../../../src/client/kinds.js';
import { local, option } from '../../../src/client/option.js';
import { formatList } from '../../../src/client/plan.js';
import { required } from '../../../src/client/rules.js';
import { readList } from '../../../src/values/choice.js';
import { expect, pick } from '../../../src/values/expect.js';
import { POINT_SEPARATOR } from '../../../src/values/line.js';
import type { Numeric } from '../../../src/values/number.js';
import { formatPoint, type LatLon, type PointInput, readPoint } from '../../../src/values/point.js';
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

function readLocation(value: unknown): Location {
  const [, centre = value, radius = pick(value, 'radius')] =
    (typeof value === 'string' && /^\s*circle\((.*),([^,]*)\)\s*$/i.exec(value)) || [];
  const point = readPoint(centre);
  return radius == null ? point : { ...point, radius: readMetres(radius, 135_000) };
}

function readLocations(value: unknown): Location[] {
  const locations = readList(value, readLocation, POINT_SEPARATOR, 153);
  expect(locations[1] && !locations[152], 'from 2 to 152 points', value);
  expect(!locations[0]!.radius && !locations.at(-1)!.radius, 'no circle at the start or the end', value);
  return locations;
}

export const locations = required(local(option<LocationsInput, Location[]>(readLocations)));

export const hasCircle = (stops: Location[]): boolean => stops.some(({ radius }) => radius);

export const routePath =
  (endpoint: string) =>
  ({ locations: stops }: { locations?: Location[] }): string[] => [
    endpoint,
    stops!
      .map((stop) =>
        stop.radius ? `circle(${formatList([stop.lat, stop.lon, stop.radius])})` : formatPoint(stop),
      )
      .join(':'),
    'json',
  ];
