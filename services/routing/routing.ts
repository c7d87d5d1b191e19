import { defineService, demand, flag, isSet } from '../../src/kit.js';
import { combustion } from './options/consumption.js';
import { hasCircle, locations, routePath } from './options/locations.js';
import { alternatives, BASE_ROUTE, route, routeRules } from './options/route.js';
import { thrills } from './options/travel.js';
import { ROUTING } from './products.js';
import { toRoutes } from './routes.js';

/** Finds a route through a list of points, and returns it as GeoJSON. */
export const routing = defineService({
  name: 'routing',
  product: ROUTING,
  fields: {
    /** The start, up to 150 stops, and the end. A stop with a `radius` is a circle to pass through. */
    locations,
    /** Puts the stops in the best order, which `stopOrder` reads from the result. It cannot be combined with alternatives or circles. */
    computeBestOrder: flag,
    ...route,
    ...alternatives,
    ...thrills,
    ...combustion,
  },
  singleDefaults: { routeRepresentation: 'encodedPolyline' },
  rules: [
    ...routeRules,
    ({ computeBestOrder, maxAlternatives, locations: stops }) =>
      demand(
        !computeBestOrder || (!maxAlternatives && !hasCircle(stops!)),
        'computeBestOrder',
        'cannot be combined with maxAlternatives or circles',
      ),
    ({ computeBestOrder, routeRepresentation }) =>
      demand(
        computeBestOrder || routeRepresentation !== 'none',
        'routeRepresentation',
        'none needs computeBestOrder',
      ),
    (values) =>
      demand(
        values.alternativeType !== 'betterRoute' || BASE_ROUTE.some((name) => isSet(values[name])),
        'alternativeType',
        `betterRoute needs ${BASE_ROUTE.join(' or ')}`,
      ),
  ],
  path: routePath('calculateRoute'),
  result: toRoutes,
});
