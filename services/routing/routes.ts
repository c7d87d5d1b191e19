import type { Position } from 'geojson';
import { decodePolyline } from './polyline.js';
import type { LatitudeLongitude, RouteExtras, RouteProperties, Routes, RouteSummary } from './types.js';

interface Leg {
  summary: RouteSummary;
  points?: LatitudeLongitude[];
  encodedPolyline?: string;
  encodedPolylinePrecision?: number;
}

export interface RoutesReply extends RouteExtras {
  routes: (Omit<RouteProperties, 'segmentSummary'> & { legs?: Leg[] })[];
}

export const toPosition = ({ latitude, longitude }: LatitudeLongitude): Position => [longitude, latitude];

const toLine = ({ points, encodedPolyline, encodedPolylinePrecision = 5 }: Leg) =>
  encodedPolyline
    ? decodePolyline(encodedPolyline, encodedPolylinePrecision)
    : (points?.map(toPosition) ?? []);

export const toRoutes = ({ routes, ...extras }: RoutesReply): Routes =>
  ({
    ...extras,
    type: 'FeatureCollection',
    features: routes.map(({ legs = [], ...properties }) => {
      const lines = legs.map(toLine);
      return {
        type: 'Feature',
        geometry: !lines.some((line) => line[0])
          ? null
          : lines[1]
            ? { type: 'MultiLineString', coordinates: lines }
            : { type: 'LineString', coordinates: lines[0] },
        properties: { ...properties, segmentSummary: legs.map((leg) => leg.summary) },
      };
    }),
  }) as Routes;
