import type { Position } from 'geojson';
import { expectInReply } from '../../src/kit.js';
import { decodePolyline } from './polyline.js';
import type {
  LatitudeLongitude,
  Route,
  RouteExtras,
  RouteProperties,
  Routes,
  RouteSummary,
} from './types.js';

interface Leg {
  summary: RouteSummary;
  points?: LatitudeLongitude[];
  encodedPolyline?: string;
  encodedPolylinePrecision?: number;
}

export interface RoutesReply extends RouteExtras {
  routes?: (Omit<RouteProperties, 'segmentSummary'> & { legs?: Leg[] })[];
}

export const toPosition = ({ latitude, longitude }: LatitudeLongitude): Position => [longitude, latitude];

function toLine({ points, encodedPolyline, encodedPolylinePrecision = 5 }: Leg): Position[] {
  if (encodedPolyline) return decodePolyline(encodedPolyline, encodedPolylinePrecision);
  return points?.map(toPosition) ?? [];
}

function toGeometry(lines: Position[][]): Route['geometry'] {
  if (lines.every((line) => !line.length)) return null;
  return lines.length > 1
    ? { type: 'MultiLineString', coordinates: lines }
    : { type: 'LineString', coordinates: lines[0]! };
}

export function toRoutes({ routes, ...extras }: RoutesReply): Routes {
  // With `routeRepresentation('none')`, the order of the stops may be all that comes.
  expectInReply(routes ?? extras.optimizedWaypoints);
  const features = (routes ?? []).map(({ legs = [], ...properties }): Route => ({
    type: 'Feature',
    geometry: toGeometry(legs.map(toLine)),
    properties: { ...properties, segmentSummary: legs.map((leg) => leg.summary) },
  }));
  return { ...extras, type: 'FeatureCollection', features } as Routes;
}
