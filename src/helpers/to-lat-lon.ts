import { point } from '../options/kinds.js';
import type { LatLon, PointInput } from '../values/point.js';

/** The position of a result of either search, or of any point that a setter takes, as `{ lat, lon }`. */
export const toLatLon = (place: PointInput): LatLon => point.validator(place, 'place');
