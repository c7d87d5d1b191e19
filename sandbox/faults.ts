// Handlers that go in front of the sandbox's. Each lets a request through by answering nothing.
import { http, type HttpHandler, HttpResponse } from 'msw';
import { API_URLS, CORS, keyOf } from './http.js';

/** A status to answer with, or `drop` for a connection that fails. */
export type Fault = number | 'drop';

export interface Outage {
  /** How requests fail. Default `drop`. */
  fault?: Fault;
  /** How many requests pass before it begins. Default 0. */
  after?: number;
  /** Milliseconds that it lasts, from the first request that meets it. Default: for ever. */
  duration?: number;
}

/** The first that fits a path is its product. */
const PRODUCTS = [
  /^\/search\/2\/batch/,
  /^\/search\/2\/(geocode|structuredGeocode)/,
  /^\/search\/2\/reverseGeocode/,
  /^\/search/,
  /^\/routing\/1\/batch/,
  /^\/routing\/1\/calculateLongDistance/,
  /^\/routing\/matrix/,
  /^\/routing/,
  /places\/suggest/,
  /places\/discover/,
  /places\/details/,
];

function fail(fault: Fault): Response {
  if (fault === 'drop') return HttpResponse.error();
  const message = fault === 429 ? 'Too many requests' : 'The sandbox was told to fail';
  return HttpResponse.json({ detailedError: { message } }, { status: fault, headers: CORS });
}

function inFront(meet: (request: Request) => Fault | void | Promise<Fault | void>): HttpHandler {
  return http.all(API_URLS, async ({ request }) => {
    const fault = request.method === 'OPTIONS' ? undefined : await meet(request);
    return fault ? fail(fault) : undefined;
  });
}

/** Makes each answer so many milliseconds late. */
export const latency = (ms: number): HttpHandler =>
  inFront(() => new Promise<void>((resolve) => setTimeout(resolve, ms)));

/** Lets so many requests through in any second, for each key and product, and refuses the rest. */
export function rateLimit(perSecond: number, fault: Fault = 429): HttpHandler {
  let passed: { lane: string; at: number }[] = [];
  return inFront((request) => {
    const { pathname } = new URL(request.url);
    const lane = `${PRODUCTS.findIndex((product) => product.test(pathname))} ${keyOf(request)}`;
    passed = passed.filter(({ at }) => Date.now() - at < 1000);
    if (passed.filter((earlier) => earlier.lane === lane).length >= perSecond) return fault;
    passed.push({ lane, at: Date.now() });
    return undefined;
  });
}

/** Fails every request for a time. */
export function outage({ fault = 'drop', after = 0, duration = Infinity }: Outage = {}): HttpHandler {
  let requests = 0;
  let endsAt: number | undefined;
  return inFront(() => {
    requests++;
    if (requests <= after) return undefined;
    endsAt ??= Date.now() + duration;
    return Date.now() < endsAt ? fault : undefined;
  });
}

/** Has each request meet these faults in turn, as it is sent again, and then pass. */
export function flaky(...faults: Fault[]): HttpHandler {
  const failures = new Map<string, number>();
  return inFront(async (request) => {
    const id = request.url + (await request.clone().text());
    const failed = failures.get(id) ?? 0;
    if (failed < faults.length) failures.set(id, failed + 1);
    else failures.delete(id);
    return faults[failed];
  });
}
