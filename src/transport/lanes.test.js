import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  echo,
  failureOf,
  fakeApi,
  inTurn,
  json,
  pause,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';
import { rateLimits } from '../../testing/rate-limits.ts';
import { Lanes } from './lanes.ts';

beforeEach(useFakeClock);

function limited(mayPass, config) {
  return fakeApi(async (request) => {
    await pause(20);
    return mayPass() ? echo(request) : json({}, 429);
  }, config);
}

const fire = (tomtom, count, prefix = 'q') =>
  Promise.all(Array.from({ length: count }, (_, i) => tomtom.geocode({ query: prefix + i }).go()));
const span = (requests) => requests.at(-1).at - requests[0].at;

describe.each(Object.keys(rateLimits))('against a %s', (kind) => {
  test('of 5 a second, 50 calls get through in 11 s and 96 requests', async () => {
    const { tomtom, requests } = limited(rateLimits[kind](5));
    expect(await settle(fire(tomtom, 50))).toHaveLength(50);
    expect(span(requests)).toBeLessThan(11_000);
    expect(requests.length).toBeLessThanOrEqual(96);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('calls with rateLimit meet no refusal', async () => {
    const { tomtom, requests } = limited(rateLimits[kind](5), { rateLimit: 5 });
    await settle(fire(tomtom, 50));
    expect(requests).toHaveLength(50);
  });

  test.each([1, 30])('of %i a second, the pace is found', async (rate) => {
    const { tomtom, requests } = limited(rateLimits[kind](rate));
    await settle(fire(tomtom, rate * 10));
    // Ten seconds of work, finding the pace, and a last call that steps aside for up to 4.5 s.
    expect(span(requests)).toBeLessThan(20_000);
    expect(requests.length).toBeLessThan(rate * 30);
  });
});

test('nothing is held back before a refusal, or long after one', async () => {
  let isLimited = false;
  const { tomtom, requests } = limited(() => !isLimited || (isLimited = false));
  await settle(fire(tomtom, 50));
  expect(span(requests)).toBe(0);
  isLimited = true;
  await settle(fire(tomtom, 5));
  await settle(pause(20_000));
  await settle(fire(tomtom, 50));
  expect(span(requests.slice(-50))).toBe(0);
});

test('a refusal slows all calls to that product, and none to another', async () => {
  const { tomtom, requests } = fakeApi(inTurn(json({}, 429), json({ results: [], routes: [] })));
  const first = tomtom.geocode({ query: 'a' }).go();
  await settle(pause(10));
  await settle(
    Promise.all([
      first,
      tomtom.structuredGeocode({ countryCode: 'UY' }).go(),
      tomtom.fuzzySearch({ query: 'b' }).go(),
      tomtom.geocode({ query: 'other key', key: 'other' }).go(),
      tomtom.routing({ locations: '1,2:3,4' }).go(),
    ]),
  );
  const waits = requests.map(({ url, at }) => [url.pathname.split('/')[3], at - requests[0].at >= 1000]);
  expect(waits.sort((a, b) => a.join().localeCompare(b.join()))).toEqual([
    ['calculateRoute', false],
    ['geocode', false],
    ['geocode', false],
    ['geocode', true],
    ['search', false],
    ['structuredGeocode.json', true],
  ]);
});

test('a 403 that names a rate limit is waited out without using retries, and another 403 is not', async () => {
  const refusal = (text) => () => new Response(`<h1>${text}</h1>`, { status: 403 });
  const overQps = refusal('Developer Over Qps');
  const { tomtom } = fakeApi(inTurn(overQps, overQps, echo, refusal('Developer Inactive')), { retries: 0 });
  expect(await settle(fire(tomtom, 1))).toHaveLength(1);
  expect((await failureOf(settle(fire(tomtom, 1)))).message).toBe('TomTom answered 403: Developer Inactive');
});

test.each([
  ['seconds', () => '7'],
  ['a date', () => new Date(Date.now() + 8000).toUTCString()],
])('Retry-After in %s is honoured', async (_, header) => {
  const { tomtom, requests } = fakeApi(inTurn(json({}, 429, { 'retry-after': header() }), echo));
  await settle(fire(tomtom, 1));
  expect(span(requests)).toBeGreaterThanOrEqual(7000);
  expect(span(requests)).toBeLessThanOrEqual(8000);
});

test.each([429, 503])('a %i with Retry-After over 60 s fails at once', async (status) => {
  const { tomtom, requests } = fakeApi(() => json({}, status, { 'retry-after': '61' }));
  const start = Date.now();
  expect(await failureOf(settle(fire(tomtom, 1)))).toMatchObject({ status });
  expect([requests.length, Date.now()]).toEqual([1, start]);
});

test('all calls fail once nothing has got through for 60 s, and later calls start afresh', async () => {
  let isOpen = false;
  const { tomtom } = limited(() => isOpen);
  const start = Date.now();
  const calls = Array.from({ length: 100 }, (_, i) => failureOf(tomtom.geocode({ query: `q${i}` }).go()));
  expect(new Set((await settle(Promise.all(calls))).map(({ status }) => status))).toEqual(new Set([429]));
  expect(Date.now() - start).toBeGreaterThan(60_000);
  expect(Date.now() - start).toBeLessThan(66_000);
  isOpen = true;
  expect(await settle(fire(tomtom, 2))).toHaveLength(2);
});

test('an abort in the queue ends the call at once, and nothing is sent for it', async () => {
  const { tomtom, requests } = fakeApi(echo, { rateLimit: 1 });
  const stop = new AbortController();
  const ahead = fire(tomtom, 2);
  const queued = failureOf(tomtom.geocode({ query: 'late', signal: stop.signal }).go());
  await settle(pause(100));
  stop.abort();
  expect((await queued).name).toBe('AbortError');
  await settle(ahead);
  expect([requests.length, vi.getTimerCount()]).toEqual([2, 0]);
});

test("on a cold connection, the lane's second is counted from the refusal", async () => {
  const connected = pause(200);
  const mayPass = rateLimits['sliding window'](5);
  const { tomtom, requests } = fakeApi((request) =>
    connected.then(() => (mayPass() ? echo(request) : json({}, 429))),
  );
  await settle(fire(tomtom, 50));
  expect(requests[50].at - requests[0].at).toBe(1200);
  expect(span(requests)).toBeLessThan(11_000);
});

test('with ever new keys, idle lanes are dropped, and one that is in use is kept', () => {
  const lanes = new Lanes();
  const laneOf = (key) => lanes.of({ baseUrl: 'https://api.tomtom.com', key }, 'search');
  const [idle, busy] = [laneOf('idle'), laneOf('busy')];
  busy.inFlight++;
  for (let customer = 0; customer < 200; customer++) laneOf(`key${customer}`);
  expect([laneOf('idle') === idle, laneOf('busy') === busy]).toEqual([false, true]);
});
