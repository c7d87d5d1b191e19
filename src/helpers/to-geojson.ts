import type { Feature, FeatureCollection, Point } from 'geojson';
import type { Failed } from '../errors.js';
import { point } from '../options/kinds.js';
import type { PointInput } from '../values/point.js';

/** Results as a search or a batch gives them. */
export type Results<Result> =
  | Result
  | undefined
  | readonly (Result | readonly Result[] | Failed | undefined)[];

/**
 * A FeatureCollection of points, with each result as its properties. It also takes a single result,
 * and a batch, whose failed and empty places it leaves out.
 */
export function toGeoJSON<Result extends Exclude<PointInput, string | readonly unknown[]>>(
  results: Results<Result>,
): FeatureCollection<Point, Result> {
  const features = ([results].flat(2) as (Result & Partial<Failed>)[])
    .filter((result) => result && !result.error)
    .map((result): Feature<Point, Result> => {
      const { lat, lon } = point.validator(result, 'results');
      return { type: 'Feature', geometry: { type: 'Point', coordinates: [lon, lat] }, properties: result };
    });
  return { type: 'FeatureCollection', features };
}
