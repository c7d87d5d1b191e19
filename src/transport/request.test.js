import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../../entry/index.ts';
import {
  drop,
  echo,
  failureOf,
  fakeApi,
  inTurn,
  json,
  KEY,
  never,
  settle,
  throughJson,
  useFakeClock,
} from '../../testing/fake-api.js';

beforeEach(useFakeClock);

const search = (tomtom, options) => tomtom.geocode({ query: 'a', ...options }).go();

test('a request asks that no cache answer it', async () => {
  const fetch = vi.fn(async () => json({ results: [] }));
  await search(createClient({ key: 'k', fetch }));
  expect(fetch.mock.calls[0].map(({ cache }) => cache)).toEqual(['no-store', 'no-store']);
});

describe('headers', () => {
  test.each([{ Authorization: 'Bearer t', skipped: undefined }, new Headers({ authorization: 'Bearer t' })])(
    'add to those that a request has',
    async (headers) => {
      const { tomtom, requests } = fakeApi(echo, { headers });
      await settle(Promise.all([search(tomtom), tomtom.geocode(['a']).go()]));
      expect(requests.map((request) => Object.fromEntries(request.headers))).toEqual([
        { authorization: 'Bearer t' },
        { authorization: 'Bearer t', 'content-type': 'application/json' },
      ]);
    },
  );

  test('from a function are asked for at each attempt', async () => {
    let tokens = 0;
    const { tomtom, requests } = fakeApi(inTurn(json({}, 503), echo), {
      headers: async () => ({ token: ++tokens }),
    });
    await settle(search(tomtom));
    expect(requests.map(({ headers }) => headers.get('token'))).toEqual(['1', '2']);
  });

  test.each([
    ['a function', 401, 2, () => ({ token: 't' })],
    ['a function', 403, 1, () => ({ token: 't' })],
    ['an object', 401, 1, { token: 't' }],
  ])('from %s have a %i sent %i times', async (_, status, times, headers) => {
    const { tomtom, requests } = fakeApi(() => json({}, status), { headers, retries: 0 });
    expect((await failureOf(settle(search(tomtom)))).status).toBe(status);
    expect(requests).toHaveLength(times);
  });

  test.each([
    ['TimeoutError', never],
    ['NetworkError', () => Promise.reject(new Error('No token'))],
    ['ValidationError', () => ({ token: 'SECRET\n' })],
  ])('from a function that goes wrong end in a %s, with nothing sent', async (name, headers) => {
    const { tomtom, requests } = fakeApi(echo, { headers });
    const error = await failureOf(settle(search(tomtom)));
    expect([error.name, requests, inspect(error).includes('SECRET')]).toEqual([name, [], false]);
  });

  test.each(['Bearer t', { 'a b': 'c' }, { a: {} }])('%j is refused', (headers) => {
    expect(() => createClient({ headers })).toThrow('Invalid headers');
  });
});

test('any number of calls put one listener on a signal', async () => {
  const { tomtom } = fakeApi(never);
  const stop = new AbortController();
  const calls = Array.from({ length: 30 }, (_, query) =>
    failureOf(search(tomtom, { query, signal: stop.signal })),
  );
  expect(getEventListeners(stop.signal, 'abort')).toHaveLength(1);
  stop.abort();
  expect(new Set((await Promise.all(calls)).map(({ name }) => name))).toEqual(new Set(['AbortError']));
});

test('a call names what the runtime lacks', async () => {
  vi.stubGlobal('fetch', undefined).stubGlobal('Request', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { message } = await failureOf(search(createClient({ key: 'k' })));
  vi.unstubAllGlobals();
  expect(message).toContain('lacks fetch, Request');
});

test.each([
  [{ query: '' }, echo, { name: 'ValidationError', option: 'query' }],
  [{}, () => json({ detailedError: { code: 'No' } }, 400), { name: 'ApiError', status: 400, code: 'No' }],
  [{}, drop, { name: 'NetworkError', cause: { name: 'TypeError', message: 'Failed to fetch' } }],
  [{}, never, { name: 'TimeoutError' }],
  [{ signal: AbortSignal.abort() }, echo, { name: 'AbortError' }],
])('error %# keeps its name, message and fields in JSON', async (options, answer, fields) => {
  const error = await failureOf(settle(search(fakeApi(answer).tomtom, options)));
  expect(throughJson(error)).toMatchObject({ ...fields, message: error.message });
});

describe('a key does not show', () => {
  test.each([`https://proxy.test/?key=${KEY}`, `proxy.test/${KEY}`, KEY])('when baseUrl is %s', (baseUrl) => {
    expect(() => createClient({ baseUrl })).toThrow(/^Invalid baseUrl: expected [^A-Z]*URL[^A-Z]*$/);
  });

  test.each([
    { query: 'a', key: KEY },
    { query: 'a', apiKey: KEY },
    { query: 'a', params: { Key: KEY } },
    { query: 'a', params: `key=${KEY}` },
    { query: { key: KEY } },
  ])('in the answer or the JSON of a batch with %j', async (item) => {
    const batch = fakeApi().tomtom.geocode([item]);
    const answer = await batch.go();
    expect(answer[0].error.name).toBe('ValidationError');
    expect(inspect([answer, batch.toJSON()], { depth: null })).not.toContain(KEY);
  });
});
