import { inspect } from 'node:util';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  echo,
  failureOf,
  fakeApi,
  inTurn,
  json,
  KEY,
  never,
  pause,
  recordingFetch,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';
import { TomTomError } from '../../entry/index.ts';

beforeEach(useFakeClock);

const search = (tomtom, options) => tomtom.geocode({ query: 'a', ...options }).go();
const failureFrom = (answer, config) => failureOf(settle(search(fakeApi(answer, config).tomtom)));

describe('retries', () => {
  test.each([
    [408, 3],
    [500, 3],
    [502, 3],
    [503, 3],
    [504, 3],
    [400, 1],
    [401, 1],
    [404, 1],
    [501, 1],
    [596, 1],
  ])('status %i is sent %i times', async (status, count) => {
    const { tomtom, requests } = fakeApi(() => json({}, status));
    expect(await failureOf(settle(search(tomtom)))).toMatchObject({ name: 'ApiError', status });
    expect(requests).toHaveLength(count);
  });

  test('back off with jitter', async () => {
    const { tomtom, requests } = fakeApi(() => json({}, 503));
    vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0.5);
    await failureOf(settle(search(tomtom)));
    expect(requests.map(({ at }) => at - requests[0].at)).toEqual([0, 150, 750]);
  });

  test('send a POST again, with its body', async () => {
    const { tomtom, requests } = fakeApi(inTurn(json({}, 502), echo));
    await settle(tomtom.geocode([{ query: 'a' }]).go());
    expect(requests[1].body).toEqual({ batchItems: [{ query: '/geocode/a.json' }] });
  });

  test('end at an abort in the back-off', async () => {
    const { tomtom, requests } = fakeApi(() => json({}, 503));
    const stop = new AbortController();
    setTimeout(() => stop.abort(), 50);
    expect((await failureOf(settle(search(tomtom, { signal: stop.signal })))).name).toBe('AbortError');
    expect([requests.length, vi.getTimerCount()]).toEqual([1, 0]);
  });

  test('bring 98% of 1,000 calls through a server that fails one request in five', async () => {
    const dice = fc.sample(fc.noBias(fc.nat(9)), 3000);
    const { tomtom } = fakeApi((request, index) => {
      if (dice[index] === 0) throw new TypeError('Failed to fetch');
      return dice[index] === 1 ? json({}, 503) : echo(request);
    });
    const ends = Array.from({ length: 1000 }, () => []);
    ends.forEach((end, i) =>
      tomtom.geocode({ query: `q${i}` }).go(
        (result) => end.push(result),
        (error) => end.push(error),
      ),
    );
    await settle(pause(20_000));
    expect(ends.every((end) => end.length === 1)).toBe(true);
    const failures = ends.flat().filter((end) => !Array.isArray(end));
    expect(failures.length).toBeGreaterThan(0);
    expect(failures.length).toBeLessThanOrEqual(20);
    expect(failures.every((error) => error instanceof TomTomError)).toBe(true);
  });
});

test.each([
  [30_000, (tomtom) => tomtom.geocode({ query: 'a' })],
  [70_000, (tomtom) => tomtom.geocode([{ query: 'a' }])],
  [70_000, (tomtom) => tomtom.matrixRouting({ origins: '1,2', destinations: '3,4' })],
])('the default deadline is %i ms, even if fetch ignores its signal', async (deadline, chain) => {
  const start = Date.now();
  let endedAt;
  const { tomtom } = fakeApi(({ signal }) => {
    signal.addEventListener('abort', () => (endedAt ??= Date.now()));
    return never();
  });
  expect((await failureOf(settle(chain(tomtom).go()))).name).toBe('TimeoutError');
  expect(endedAt - start).toBe(deadline);
});

test('a signal that has fired sends nothing', async () => {
  const { tomtom, requests } = fakeApi();
  const error = await failureOf(search(tomtom, { signal: AbortSignal.abort() }));
  expect([error.name, error instanceof TomTomError, requests]).toEqual(['AbortError', false, []]);
});

describe('identical calls', () => {
  const slow = (request) => pause(100).then(() => echo(request));

  test('share a request in flight, get their own copies, and are not cached', async () => {
    const { tomtom, requests } = fakeApi(slow);
    const [first, second] = await settle(Promise.all([search(tomtom), search(tomtom)]));
    expect(first).toEqual(second);
    expect(first[0]).not.toBe(second[0]);
    expect(requests).toHaveLength(1);
    await settle(search(tomtom));
    expect(requests).toHaveLength(2);
  });

  test('share nothing if their headers differ', async () => {
    const { tomtom, requests } = fakeApi(slow);
    const calls = ['ann', 'bob'].map((user) => {
      tomtom.configure({ headers: { authorization: user } });
      return search(tomtom);
    });
    await settle(Promise.all(calls));
    expect(requests.map(({ headers }) => headers.get('authorization'))).toEqual(['ann', 'bob']);
  });

  test('share nothing if their fetch differs', async () => {
    const [old, current] = [fakeApi(never), recordingFetch(echo)];
    void failureOf(search(old.tomtom));
    old.tomtom.configure({ fetch: current.fetch });
    expect(await search(old.tomtom)).toHaveLength(1);
  });

  test.each([
    ['has been out for a second', never, 1001],
    ['has failed, and waits to retry', () => json({}, 503), 10],
  ])('do not join a request that %s', async (_, fault, later) => {
    const { tomtom } = fakeApi(inTurn(fault, echo));
    search(tomtom).catch(() => {});
    await settle(pause(later));
    const start = Date.now();
    expect([(await settle(search(tomtom))).length, Date.now()]).toEqual([1, start]);
  });

  test('join one that still waits in the queue', async () => {
    const { tomtom, requests } = fakeApi(echo, { rateLimit: 0.2 });
    await search(tomtom, { query: 'first' });
    await settle(Promise.all([search(tomtom), pause(3000).then(() => search(tomtom))]));
    expect(requests).toHaveLength(2);
  });

  test('each have their own abort, and the last one ends the request', async () => {
    const { tomtom, requests } = fakeApi(never);
    const stops = [new AbortController(), new AbortController()];
    const calls = stops.map(({ signal }) => failureOf(search(tomtom, { signal })));
    await settle(pause(1));
    stops[0].abort();
    await calls[0];
    expect(requests[0].signal.aborted).toBe(false);
    stops[1].abort();
    await calls[1];
    expect(requests[0].signal.aborted).toBe(true);
  });
});

describe('errors', () => {
  test.each([
    [{ detailedError: { code: 'Forbidden', message: 'No' } }, 'Forbidden', 'No'],
    [{ errorText: 'Bad limit', httpStatusCode: 400 }, undefined, 'Bad limit'],
    [{ error: 'Bad point' }, undefined, 'Bad point'],
    [{ error: { description: 'Too many' } }, undefined, 'Too many'],
    [{ errorResponse: { '@description': 'Old' } }, undefined, 'Old'],
    [
      {
        detailedError: {
          code: 'A',
          message: 'Outer',
          details: [{ code: 'B', message: 'Inner', innerError: { code: 'C' } }],
        },
      },
      'C',
      'Outer: Inner',
    ],
    [null, undefined, 'no reason given'],
  ])('%j gives its innermost code and its reason', async (body, code, reason) => {
    const error = await failureFrom(() => json(body, 400, { 'tracking-id': 'abc' }));
    expect(error).toMatchObject({
      status: 400,
      code,
      body,
      trackingId: 'abc',
      message: `TomTom answered 400: ${reason}`,
    });
  });

  test.each([
    ['HTML', ({ url }) => new Response(`<p>No ${url}</p>`, { status: 404 })],
    ['JSON', () => json({ detailedError: { message: `Key ${KEY} is bad` }, [KEY]: 1 }, 403)],
    [
      'a throw',
      ({ url }) => Promise.reject(Object.assign(new Error(`No ${url}`, { cause: new Error(url) }), { url })),
    ],
    ['a stall', never],
  ])('never show the key after %s', async (_, answer) => {
    const error = await failureFrom(answer);
    expect(error).toBeInstanceOf(TomTomError);
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(KEY);
  });
});

test('an error keeps only the start of a long page', async () => {
  const error = await failureFrom(
    () => new Response(`<h1>Bad gateway</h1>${'<p>…</p>'.repeat(5000)}`, { status: 502 }),
  );
  expect(error.body).toMatch(/^<h1>Bad gateway/);
  expect(JSON.stringify(error).length).toBeLessThan(1500);
});
