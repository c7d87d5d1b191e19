import { getResponse } from 'msw';
import { beforeEach, expect, test } from 'vitest';
import { createClient } from 'waychain';
import { flaky, handlers, latency, outage, rateLimit } from 'waychain/sandbox';
import { failureOf, settle, useFakeClock } from '../testing/fake-api.js';

beforeEach(useFakeClock);

function behind(fault, config) {
  const statuses = [];
  async function fetch(request) {
    const response = await getResponse([fault, ...handlers], request);
    statuses.push(response.status);
    return response;
  }
  const tomtom = createClient({ key: 'any', fetch, ...config });
  return {
    statuses,
    tomtom,
    geocode: (number = 1329) => tomtom.geocode({ query: `Colonia ${number}` }).go(),
  };
}

test('latency makes an answer late', async () => {
  const start = Date.now();
  expect(await settle(behind(latency(1500)).geocode())).toHaveLength(1);
  expect(Date.now() - start).toBe(1500);
});

test('a rate limit counts each product by itself', async () => {
  const { statuses, tomtom, geocode } = behind(rateLimit(2), { patience: 0 });
  await settle(
    Promise.allSettled([geocode(1), geocode(2), geocode(3), tomtom.fuzzySearch({ query: 'pizza' }).go()]),
  );
  expect(statuses.sort((a, b) => a - b)).toEqual([200, 200, 200, 429]);
});

test('an outage begins after so many requests, and ends', async () => {
  const { statuses, geocode } = behind(outage({ fault: 503, after: 1, duration: 100 }));
  await settle(geocode().then(() => geocode()));
  expect(statuses).toEqual([200, 503, 200]);
  expect((await failureOf(settle(behind(outage()).geocode()))).name).toBe('NetworkError');
});

test('a flaky network fails each request in the given ways', async () => {
  const { statuses, geocode } = behind(flaky(503, 'drop'));
  await settle(geocode());
  expect(statuses).toEqual([503, 0, 200]);
});

test('a preflight is answered, with no key and through any fault', async () => {
  const headers = { 'access-control-request-headers': 'content-type' };
  const request = new Request('https://api.tomtom.com/search/2/batch/sync.json', {
    method: 'OPTIONS',
    headers,
  });
  const response = await getResponse([outage(), ...handlers], request);
  expect([response.status, response.headers.get('access-control-allow-headers')]).toEqual([
    204,
    'content-type',
  ]);
});
