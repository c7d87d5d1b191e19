import { defineService } from '../../src/client/define-service.js';
import { flag } from '../../src/client/kinds.js';
import { demand, meets } from '../../src/client/rules.js';
import { combustion } from './options/consumption.js';
import { hasCircle, locations, routePath } from './options/locations.js';
import { alternatives, BASE_ROUTE, route } from './options/route.js';
import { thrills } from './options/travel.js';
import { toRoutes } from './routes.js';

/** Finds the way through a list of points, as GeoJSON. */
export const routing = defineService({
  api: 'routing',
  fields: {
    /** The start, up to 150 stops, and the end. A stop with a `radius` is a circle to pass through. */
    locations,
    /** Puts the stops in the best order, which `optimizedWaypoints` tells. Not with alternatives or circles. */
    computeBestOrder: flag,
    ...route,
    ...alternatives,
    ...thrills,
    ...combustion,
  },
  check(values) {
    if (values.computeBestOrder) {
      demand(
        !values.maxAlternatives && !hasCircle(values.locations!),
        'computeBestOrder',
        'cannot be combined with maxAlternatives or circles',
      );
    } else {
      demand(values.routeRepresentation !== 'none', 'routeRepresentation', 'none needs computeBestOrder');
    }
    demand(
      values.alternativeType !== 'betterRoute' || meets(values, BASE_ROUTE),
      'alternativeType',
      `betterRoute needs ${BASE_ROUTE}`,
    );
  },
  path: routePath('calculateRoute'),
  result: toRoutes,
});
