// waychain's results in the shapes that v6 gave.
import type { Position } from 'geojson';
import {
  type AlongRoutePlace,
  type Incidents,
  type Matrix,
  type Place,
  type Places,
  type ReachableRange,
  type ReverseResult,
  type Route as RouteFeature,
  type Routes,
  type SearchSummary,
  toGeoJSON,
} from '../../entry/index.js';
import type {
  BestResult,
  Drawable,
  LngLat,
  MatrixResponse,
  ReverseAddress,
  ReverseResponse,
  Route,
  RouteResponse,
  SearchResponse,
  ServiceError,
  WithLngLat,
} from './types.js';

/** A copy in which every point is `{ lng, lat }`. GeoJSON's coordinates are arrays, and so stay as they are. */
export function withLngLat<Value>(value: Value): WithLngLat<Value>;
export function withLngLat(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withLngLat);
  if (typeof value !== 'object' || !value) return value;
  const { lon, lat, longitude = lon, latitude = lat, ...rest } = value as Record<string, unknown>;
  if (typeof longitude === 'number' && typeof latitude === 'number')
    return { lng: longitude, lat: latitude, ...rest };
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, withLngLat(part)]));
}

const fromPosition = ([lng, lat]: Position): LngLat => ({ lng: lng!, lat: lat! });

const fromText = (latLon: string): LngLat => fromPosition(latLon.split(',').map(Number).reverse());

/** Not enumerable, so that the response can still be cloned and stored. */
const drawable = <Value extends object, GeoJson>(value: Value, toGeoJson: () => GeoJson) =>
  Object.defineProperty(value, 'toGeoJson', {
    value: toGeoJson,
    writable: true,
    configurable: true,
  }) as Drawable<Value, GeoJson>;

export function searchReply<Found extends Place | AlongRoutePlace>(reply: {
  summary: SearchSummary;
  results: Found[];
}) {
  const response = withLngLat(reply) as { summary: object; results: { position: LngLat }[] };
  return drawable(response, () => toGeoJSON(response.results)) as SearchResponse<WithLngLat<Found>>;
}

export function places(found: Places | Place | undefined): SearchResponse | BestResult {
  if (Array.isArray(found)) return searchReply({ summary: found.summary, results: found });
  const best = withLngLat(found);
  return best && drawable(best, () => toGeoJSON(best));
}

/** The chain gives the place alone, so the summary holds only the counts. */
export function placeReply(place: Place | undefined): SearchResponse {
  const results = place ? [place] : [];
  const summary = { numResults: results.length, totalResults: results.length, offset: 0 } as SearchSummary;
  return searchReply({ summary, results });
}

function toAddress(result: ReverseResult): ReverseAddress {
  const { boundingBox: box, ...address } = result.address;
  const boundingBox = box && {
    ...box,
    northEast: fromText(box.northEast),
    southWest: fromText(box.southWest),
  };
  return {
    ...result,
    address: boundingBox ? { ...address, boundingBox } : address,
    position: fromText(result.position),
  };
}

export function addresses(found: ReverseResult[] | ReverseResult | undefined): ReverseResponse {
  const list = [found ?? []].flat().map(toAddress);
  return drawable({ addresses: list }, () => toGeoJSON(list));
}

function toRoute({ geometry, properties: { segmentSummary, ...route } }: RouteFeature): Route {
  const lines = geometry?.type === 'LineString' ? [geometry.coordinates] : geometry?.coordinates;
  const legs = segmentSummary.map((summary, index) => ({
    summary: withLngLat(summary),
    points: lines?.[index]?.map(fromPosition) ?? [],
  }));
  return { ...withLngLat(route), legs };
}

export function routes(geoJson: Routes): RouteResponse {
  const { type: _type, features, ...extras } = geoJson;
  return drawable({ ...extras, routes: features.map(toRoute) }, () => geoJson);
}

export function range(geoJson: ReachableRange) {
  const { center, ...extras } = geoJson.properties;
  // GeoJSON repeats the first point at the end.
  const boundary = geoJson.geometry.coordinates[0]!.slice(0, -1).map(fromPosition);
  return drawable({ ...extras, reachableRange: { center: withLngLat(center), boundary } }, () => geoJson);
}

export const incidents = (geoJson: Incidents) => drawable({ incidents: geoJson.features }, () => geoJson);

export const matrix = (cells: Matrix): MatrixResponse => ({
  matrix: cells.map((row) =>
    row.map((cell) =>
      cell.error
        ? { statusCode: 400, response: { error: withData(cell.error) } }
        : { statusCode: 200, response: cell },
    ),
  ),
});

/** Programs read `error.data.message` unguarded, so an error without a reply has `data` too. */
export function withData(error: unknown): ServiceError {
  const { body, message } = error as { body?: unknown; message: string };
  return Object.assign(error as ServiceError, { data: body ?? { message } });
}
