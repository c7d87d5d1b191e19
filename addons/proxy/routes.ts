// Which requests belong to which service.
import type { TomTom } from '../../entry/index.js';

/** The name of a service, such as `geocode`. */
export type ServiceName = {
  [Name in keyof TomTom]: TomTom[Name] extends () => { toRequest(): unknown } ? Name : never;
}[keyof TomTom];

type Route = `${'GET' | 'POST' | 'GET|POST'} /${string}`;

/** A point may hold no slash, even an encoded one, or reverseGeocode would open crossStreet below it. */
const BLANKS: Record<string, string> = {
  text: '[^/]*',
  points: '(?:[-+\\d.,:()]|circle|%2[89Cc]|%3[Aa])+',
  word: '[\\w-]+',
};

/** Its type makes the compiler ask for the routes of each new service. */
export const ROUTES: Record<ServiceName, Route[]> = {
  fuzzySearch: ['GET /search/2/search/{text}.json'],
  poiSearch: ['GET /search/2/poiSearch/{text}.json'],
  categorySearch: ['GET /search/2/categorySearch/{text}.json'],
  nearbySearch: ['GET /search/2/nearbySearch/.json'],
  geometrySearch: ['GET|POST /search/2/geometrySearch/{text}.json'],
  alongRouteSearch: ['POST /search/2/searchAlongRoute/{text}.json'],
  autocomplete: ['GET /search/2/autocomplete/{text}.json'],
  placeById: ['GET /search/2/place.json'],
  poiCategories: ['GET /search/2/poiCategories.json'],
  additionalData: ['GET /search/2/additionalData.json'],
  evChargingAvailability: ['GET /search/2/chargingAvailability.json'],
  geocode: ['GET /search/2/geocode/{text}.json'],
  structuredGeocode: ['GET /search/2/structuredGeocode.json'],
  reverseGeocode: ['GET /search/2/reverseGeocode/{points}.json'],
  crossStreetLookup: ['GET /search/2/reverseGeocode/crossStreet/{points}.json'],
  suggestPlaces: ['POST /maps/orbis/places/suggest'],
  discoverPlaces: ['POST /maps/orbis/places/discover'],
  placeDetails: ['GET /maps/orbis/places/details/{word}/{text}'],
  routing: ['GET|POST /routing/1/calculateRoute/{points}/json'],
  reachableRange: ['GET|POST /routing/1/calculateReachableRange/{points}/json'],
  longDistanceEVRouting: ['POST /routing/1/calculateLongDistanceEVRoute/{points}/json'],
  matrixRouting: [
    'POST /routing/matrix/2',
    'POST /routing/matrix/2/async',
    'GET /routing/matrix/2/async/{word}',
    'GET /routing/matrix/2/async/{word}/result',
  ],
  trafficFlowSegmentData: ['GET /traffic/services/4/flowSegmentData/{word}/{word}/json'],
  trafficIncidents: ['GET|POST /traffic/services/5/incidentDetails'],
};

/** By the path of a batch endpoint: what the paths of its items leave out. */
export const BATCHES = new Map([
  ['/search/2/batch/sync.json', '/search/2'],
  ['/routing/1/batch/sync/json', '/routing/1'],
]);

function toPattern(route: Route): RegExp {
  const [methods, path] = route.split(' ');
  return RegExp(
    `^(?:${methods}) ${path!.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, (_, blank) => BLANKS[blank]!)}$`,
  );
}

const PATTERNS = Object.entries(ROUTES).flatMap(([service, routes]) =>
  routes.map((route) => ({ service: service as ServiceName, pattern: toPattern(route) })),
);

/** Servers on the way may each decode it once more. It takes one pass, however deeply the text is encoded. */
export function fullyDecoded(text: string): string {
  const decoded: string[] = [];
  for (const character of text) {
    decoded.push(character);
    while (decoded.at(-3) === '%' && /^%[0-7][\da-f]$/i.test(decoded.slice(-3).join('')))
      decoded.push(decodeURIComponent(decoded.splice(-3).join('')));
  }
  return decoded.join('');
}

/** Some servers ignore white space in a path, or what follows a semicolon. */
const climbs = (path: string) =>
  /[/\\]\.\.(?:[/\\;?#]|$)/.test(fullyDecoded(path).replace(/[^!-~\u0080-\uffff]/g, ''));

export function serviceOf(method: string, path: string): ServiceName | undefined {
  const service = PATTERNS.find(({ pattern }) => pattern.test(`${method} ${path}`))?.service;
  return service && !climbs(path) ? service : undefined;
}
