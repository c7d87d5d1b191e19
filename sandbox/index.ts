import { http, type HttpHandler, HttpResponse } from 'msw';
import { API_URLS, CORS, keyOf } from './http.js';
import { sandboxFetch } from './montevideo/index.js';

export { sandboxFetch };
export { type Fault, flaky, latency, type Outage, outage, rateLimit } from './faults.js';

const NO_KEY = { code: 'Unauthorized', message: 'The request has no key. In the sandbox any key will do' };

// One route across the city has the engine compile the path search now, and not in the first real call.
void sandboxFetch(
  'https://api.tomtom.com/routing/1/calculateRoute/-34.907,-56.21:-34.895,-56.09/json?instructionsType=text',
);

/**
 * MSW handlers for `https://api.tomtom.com` that compute their answers from OpenStreetMap data for
 * central Montevideo. Any key will do. What they have no data for gets a 501 with the reason.
 */
export const handlers: HttpHandler[] = [
  http.all(API_URLS, ({ request }) =>
    request.method === 'OPTIONS' || keyOf(request)
      ? sandboxFetch(request.clone())
      : HttpResponse.json({ detailedError: NO_KEY }, { status: 401, headers: CORS }),
  ),
];
