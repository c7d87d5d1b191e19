import type { LatLon } from '../../../src/kit.js';
import { featureOf, legsOf } from './route.js';
import { later, secondsAt, type StopOptions } from './service-time.js';
import { stopOrder } from './stop-order.js';

export interface RouteStop {
  /** Its place among the request's locations. A charging stop has none. */
  index: number | undefined;
  /** On the road, where the route stops. */
  position: LatLon;
  /** The first stop has no arrival, and the last no departure. */
  arrivalTime: string | undefined;
  departureTime: string | undefined;
  /** From the start. */
  travelledInMeters: number;
}

/** Returns the stops of a result of `routing` in the order of the visit, with the start and the end. */
export function routeStops(
  routes: Parameters<typeof stopOrder>[0],
  options?: StopOptions | null,
): RouteStop[] {
  const order = stopOrder(routes);
  const route = featureOf(routes);
  const lines = legsOf(route);
  const legs = route.properties.segmentSummary;
  let [travelledInMeters, delay] = [0, 0];
  return [lines[0]![0], ...lines.map((line) => line.at(-1))].map((point, at) => {
    const [arriving, leaving] = [legs[at - 1], legs[at]];
    const isCharger =
      arriving?.chargingInformationAtEndOfLeg && arriving.originalWaypointIndexAtEndOfLeg === undefined;
    travelledInMeters += arriving?.lengthInMeters ?? 0;
    const index = leaving ? (isCharger ? undefined : order.shift()) : order.at(-1);
    const arrivalTime = later(arriving?.arrivalTime, delay);
    delay += secondsAt(arriving && leaving && index, options);
    return {
      index,
      position: { lat: point![1]!, lon: point![0]! },
      arrivalTime,
      departureTime: later(leaving?.departureTime, delay),
      travelledInMeters,
    };
  });
}
