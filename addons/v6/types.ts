import type { FeatureCollection, Point } from 'geojson';
import type {
  Failure,
  MatrixCell,
  Place,
  ReverseResult,
  RouteProperties,
  Routes,
  RouteSummary,
  SearchSummary,
} from '../../entry/index.js';

export interface LngLat {
  lng: number;
  lat: number;
}

export type LngLatLike = LngLat | { lon: number; lat: number } | [lng: number, lat: number];

/** The same shape, with every point as `{ lng, lat }`. */
export type WithLngLat<Value> = Value extends
  | { lat: number; lon: number }
  | { latitude: number; longitude: number }
  ? LngLat
  : Value extends object
    ? { [Name in keyof Value]: WithLngLat<Value[Name]> }
    : Value;

export type Drawable<Value, GeoJson> = Value & { toGeoJson(): GeoJson };
type Points<Result> = FeatureCollection<Point, Result>;

export type SearchResult = WithLngLat<Place>;
export type BestResult = Drawable<SearchResult, Points<SearchResult>> | undefined;
export type SearchResponse<Result = SearchResult> = Drawable<
  { summary: WithLngLat<SearchSummary>; results: Result[] },
  Points<Result>
>;

export interface ReverseAddress extends Omit<ReverseResult, 'position' | 'address'> {
  position: LngLat;
  address: Omit<ReverseResult['address'], 'boundingBox'> & {
    boundingBox?: { northEast: LngLat; southWest: LngLat; entity: string };
  };
}
export type ReverseResponse = Drawable<{ addresses: ReverseAddress[] }, Points<ReverseAddress>>;

export interface Route extends WithLngLat<Omit<RouteProperties, 'segmentSummary'>> {
  legs: { summary: WithLngLat<RouteSummary>; points: LngLat[] }[];
}
export type RouteResponse = Drawable<Omit<Routes, 'type' | 'features'> & { routes: Route[] }, Routes>;

export interface MatrixResponse {
  matrix: { statusCode: number; response: MatrixCell }[][];
}

/** waychain's own error. `data` is the server's reply or, if there was none, holds the message. */
export type ServiceError = Failure & { data: unknown };

export type BatchEntry<Response> = (Response & { error?: undefined }) | { error: ServiceError };

export interface BatchResponse<Response> {
  batchItems: BatchEntry<Response>[];
  summary: { successfulRequests: number; totalRequests: number };
}

/** A promise of v6's shape. For programs written for v5, `go()` sends nothing more, and gives that version's shape. */
export type Call<V6, V5 = V6> = Promise<V6> & { go(): Promise<V5> };

export interface CallOptions {
  abortSignal?: AbortSignal | undefined;
}

/** The options of a chain, with pairs longitude first. As in v6, one that is unknown is no error. */
export type OptionsOf<Factory extends () => { set(options: never): unknown }> = Omit<
  Parameters<ReturnType<Factory>['set']>[0],
  'callback' | 'fail'
> & { [unknownOption: string]: unknown };

export interface Service<Options, Response> {
  (
    this: void,
    options: Options & { batchItems: readonly Options[] },
    more?: CallOptions,
  ): Call<BatchResponse<Response>, BatchEntry<Response>[]>;
  (this: void, options: Options, more?: CallOptions): Call<Response>;
}

/** A search, which with `bestResult` gives the place itself. */
export type SearchService<Options> = ((
  this: void,
  options: Options & { bestResult: true | 'true'; batchItems?: undefined },
  more?: CallOptions,
) => Call<BestResult>) &
  Service<Options, SearchResponse>;
