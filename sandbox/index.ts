import { http, type HttpHandler, HttpResponse } from 'msw';
import { API_URLS, CORS, preflightHeaders } from './http.js';
import { answerRequest } from './router.js';

export { sandboxFetch } from './fetch.js';
export { type Fault, flaky, latency, type Outage, outage, rateLimit } from './faults.js';

// One route across the city has the engine compile the path search now, and not in the first real call.
void answerRequest(
  'GET',
  new URL(
    'https://api.tomtom.com/routing/1/calculateRoute/-34.907,-56.21:-34.895,-56.09/json?instructionsType=text&key=k',
  ),
  '',
);

/**
 * MSW handlers for `https://api.tomtom.com` that compute their answers from OpenStreetMap data for
 * central Montevideo. Any key will do. What they have no data for gets a 501 with the reason.
 */
export const handlers: HttpHandler[] = [
  http.all(API_URLS, async ({ request }) => {
    if (request.method === 'OPTIONS')
      return new HttpResponse(null, { status: 204, headers: preflightHeaders(request) });
    const { status, json } = await answerRequest(
      request.method,
      new URL(request.url),
      await request.clone().text(),
    );
    return HttpResponse.json(json, { status, headers: CORS });
  }),
];
