import { type Call, dig, listIn } from './call.js';
import { discoverPlaces, placeDetails, suggestPlaces } from './places/endpoints.js';
import { errorBodies, refuseUnless, notImplemented, Refusal } from './refusal.js';
import { matrixResult, matrixStatus, submitMatrix, syncMatrix } from './routing/matrix.js';
import { reachableRange } from './routing/range.js';
import { calculateRoute } from './routing/route.js';
import { searchAlongRoute } from './search/along-route.js';
import { autocomplete, poiCategories } from './search/categories.js';
import * as search from './search/endpoints.js';
import { crossStreet, reverseGeocode } from './search/reverse.js';
import type { World } from './world.js';

interface Answer {
  status: number;
  json: object;
}

/** What the items of a batch share with it. */
type Context = Pick<Call, 'headers' | 'world'>;

type Endpoint = [
  methods: string,
  path: string,
  answer: (call: Call) => object | Promise<object>,
  status?: number,
];

const MAX_BATCH_ITEMS = 100;
/** In a browser the handlers share the page's thread, so a batch gives it up after so many ms. */
const SLICE = 10;

const lacking = (what: string) => () => {
  throw notImplemented(`has no ${what}`);
};

/** By the shape of their errors. In a path, the first `*` stands for the call's subject. */
const ENDPOINTS: Record<keyof typeof errorBodies, Endpoint[]> = {
  search: [
    ['GET', '/search/2/search/*.json', search.fuzzySearch],
    ['GET', '/search/2/poiSearch/*.json', search.poiSearch],
    ['GET', '/search/2/categorySearch/*.json', search.categorySearch],
    ['GET', '/search/2/nearbySearch/.json', search.nearbySearch],
    ['GET POST', '/search/2/geometrySearch/*.json', search.geometrySearch],
    ['POST', '/search/2/searchAlongRoute/*.json', searchAlongRoute],
    ['GET', '/search/2/geocode/*.json', search.geocode],
    ['GET', '/search/2/structuredGeocode.json', search.structuredGeocode],
    ['GET', '/search/2/place.json', search.placeById],
    ['GET', '/search/2/autocomplete/*.json', autocomplete],
    ['GET', '/search/2/poiCategories.json', poiCategories],
    ['GET', '/search/2/additionalData.json', lacking('outlines of places')],
    ['GET', '/search/2/chargingAvailability.json', lacking('data on chargers')],
    ['POST', '/search/2/batch/sync.json', (call) => batch('/search/2', call)],
    ['POST', '/search/2/batch.json', lacking('asynchronous batches')],
  ],
  reverse: [
    ['GET', '/search/2/reverseGeocode/*.json', reverseGeocode],
    ['GET', '/search/2/reverseGeocode/crossStreet/*.json', crossStreet],
  ],
  routing: [
    ['GET POST', '/routing/1/calculateRoute/*/json', calculateRoute],
    ['GET POST', '/routing/1/calculateReachableRange/*/json', reachableRange],
    ['POST', '/routing/1/calculateLongDistanceEVRoute/*/json', lacking('data on chargers, so no EV routes')],
    ['POST', '/routing/1/batch/sync/json', (call) => batch('/routing/1', call)],
    ['POST', '/routing/1/batch/json', lacking('asynchronous batches')],
  ],
  matrix: [
    ['POST', '/routing/matrix/2', syncMatrix],
    ['POST', '/routing/matrix/2/async', submitMatrix, 202],
    ['GET', '/routing/matrix/2/async/*', matrixStatus],
    ['GET', '/routing/matrix/2/async/*/result', matrixResult],
  ],
  gateway: [
    ['POST', '/maps/orbis/places/suggest', suggestPlaces],
    ['POST', '/maps/orbis/places/discover', discoverPlaces],
    ['GET', '/maps/orbis/places/details/(?:pois|addresses|streets|intersections|areas)/*', placeDetails],
    ['GET', '/traffic/services/4/flowSegmentData/*/*/json', lacking('traffic data')],
    ['GET POST', '/traffic/services/5/incidentDetails', lacking('traffic data')],
  ],
};

const routes = Object.entries(ENDPOINTS).flatMap(([shape, endpoints]) =>
  endpoints.map(([methods, path, answer, status = 200]) => ({
    pattern: RegExp(`^${path.replaceAll('.', '\\.').replaceAll('*', '([^/]*)')}$`),
    errorBody: errorBodies[shape as keyof typeof errorBodies],
    methods,
    answer,
    status,
  })),
);

const turnAway = (status: number, code: string, message: string): Answer => ({
  status,
  json: errorBodies.gateway(new Refusal(status, message, code)),
});

function readCall(subject: string, params: URLSearchParams, body: string, context: Context): Call {
  try {
    return {
      ...context,
      subject: decodeURIComponent(subject),
      params,
      body: Object(JSON.parse(body || '{}')),
    };
  } catch {
    throw new Refusal(400, 'The path is not properly encoded, or the body is not JSON');
  }
}

async function dispatch(
  method: string,
  { pathname, searchParams }: URL,
  body: string,
  context: Context,
): Promise<Answer> {
  const route = routes.find(({ pattern }) => pattern.test(pathname));
  if (!route) return turnAway(404, 'NotFound', 'No such endpoint');
  if (!route.methods.includes(method))
    return turnAway(405, 'MethodNotAllowed', `${method} is not allowed here`);
  try {
    const call = readCall(route.pattern.exec(pathname)![1] ?? '', searchParams, body, context);
    return { status: route.status, json: await route.answer(call) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: error.status, json: route.errorBody(error) };
  }
}

async function batch(prefix: string, { body, headers, world }: Call): Promise<object> {
  const items = listIn(body, 'batchItems');
  refuseUnless(
    items.length && items.length <= MAX_BATCH_ITEMS,
    `A batch must have from 1 to ${MAX_BATCH_ITEMS} items`,
  );
  const batchItems = [];
  let sliceBeganAt = Date.now();
  for (const item of items) {
    if (Date.now() - sliceBeganAt > SLICE) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceBeganAt = Date.now();
    }
    const query = dig(item, 'query');
    const post = dig(item, 'post');
    refuseUnless(
      typeof query === 'string' && /^\/(?!batch)/.test(query),
      'Each batch item needs a query such as /search/pizza.json',
    );
    const url = new URL(`https://api.tomtom.com${prefix}${query}`);
    const { status, json } = await (post
      ? dispatch('POST', url, JSON.stringify(post), { headers, world })
      : dispatch('GET', url, '', { headers, world }));
    batchItems.push({ statusCode: status, response: json });
  }
  const successfulRequests = batchItems.filter(({ statusCode }) => statusCode === 200).length;
  return { formatVersion: '0.0.1', batchItems, summary: { successfulRequests, totalRequests: items.length } };
}

export async function answerRequest(world: World, request: Request, url: URL): Promise<Answer> {
  const { method, headers } = request;
  return dispatch(method, url, await request.text(), { headers, world });
}
