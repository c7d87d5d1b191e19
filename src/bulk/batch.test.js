import { beforeEach, expect, test, vi } from 'vitest';
import {
  echo,
  failureOf,
  fakeApi,
  found,
  json,
  never,
  pause,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';

beforeEach(useFakeClock);

const rows = (length) => Array.from({ length }, (_, i) => ({ query: `q${i}` }));
const holds = ({ text }, query) => text.includes(`/${query}.json`);
const outline = (results) => results.map((result) => result.error?.name ?? result[0].id);

test('10,000 addresses come back in order from 100 requests, a few at a time', async () => {
  let [running, most] = [0, 0];
  const { tomtom, requests } = fakeApi(async (request, index) => {
    most = Math.max(most, ++running);
    await pause(((index * 37) % 50) + 1);
    running--;
    return echo(request);
  });
  const onProgress = vi.fn();
  const results = await settle(tomtom.geocode(rows(10_000)).onProgress(onProgress).go());
  expect(outline(results)).toEqual(rows(10_000).map(({ query }) => query));
  expect([requests.length, most]).toEqual([100, 5]);
  const counts = onProgress.mock.calls.map(([done]) => done);
  expect(counts).toEqual([...new Set(counts)].sort((a, b) => a - b));
  expect([counts.length > 90, onProgress.mock.lastCall]).toEqual([true, [10_000, 10_000]]);
});

test('a row that fails its request, and invalid rows, cost only their own places', async () => {
  const { tomtom } = fakeApi((request) => (holds(request, 'q150') ? json({}, 500) : echo(request)));
  const items = Object.assign(rows(10_000), {
    9000: { query: ' ' },
    9001: { qeury: 'x' },
    9002: true,
    9003: null,
  });
  const wanted = rows(10_000)
    .map(({ query }) => query)
    .fill('ApiError', 150, 151)
    .fill('ValidationError', 9000, 9004);
  expect(outline(await settle(tomtom.geocode(items).go()))).toEqual(wanted);
});

test('a failed item has its own status and reason', async () => {
  const batchItems = [
    { statusCode: 400, response: { errorText: 'Bad' } },
    { statusCode: 200, response: found('b') },
  ];
  const [first, second] = await fakeApi(() => ({ batchItems }))
    .tomtom.geocode(rows(2))
    .go();
  expect(first.error).toMatchObject({ name: 'ApiError', status: 400, message: 'TomTom answered 400: Bad' });
  expect(second.summary).toEqual({ totalResults: 1 });
});

test('setters are defaults, and each item is as the single call would give it', async () => {
  const { tomtom, requests } = fakeApi();
  const results = await tomtom
    .geocode([{ query: 'a/b #1' }, { query: 'c', bestResult: false, view: null }])
    .bestResult(true)
    .view('IN')
    .go();
  expect(requests[0].body.batchItems).toEqual([
    { query: '/geocode/a%2Fb%20%231.json?limit=1&view=IN' },
    { query: '/geocode/c.json' },
  ]);
  expect(results).toMatchObject([{ id: 'a/b #1' }, [{ id: 'c' }]]);
});

test("blank text in an item leaves the chain's default alone, and null unsets it", () => {
  const items = ['', ' ', undefined, null].map((blank, i) => ({
    query: `q${i}`,
    countrySet: blank,
    limit: blank,
  }));
  const { body } = fakeApi().tomtom.geocode(items).countrySet('UY').limit(2).toRequest();
  expect(body.batchItems.map(({ query }) => query.split('?')[1])).toEqual([
    ...Array(3).fill('limit=2&countrySet=UY'),
    undefined,
  ]);
});

test('an item that would be a POST carries its body', () => {
  const { url, body } = fakeApi()
    .tomtom.routing([{ locations: '1,2:3,4', avoidVignette: 'aut' }])
    .toRequest();
  expect(url).toContain('/routing/1/batch/sync/json?');
  expect(body.batchItems).toEqual([
    { query: '/calculateRoute/1,2:3,4/json', post: { avoidVignette: ['AUT'] } },
  ]);
});

test('a chunk is halved after a 408', async () => {
  const { tomtom, requests } = fakeApi((request) =>
    request.body.batchItems.length > 25 ? json({}, 408) : echo(request),
  );
  expect(outline(await settle(tomtom.geocode(rows(100)).go()))).toEqual(rows(100).map(({ query }) => query));
  expect(requests.filter(({ body }) => body.batchItems.length > 25)).toHaveLength(3);
});

test('the whole call fails when no chunk got through, and soon if the key is refused', async () => {
  const { tomtom, requests } = fakeApi(() => json({}, 401));
  expect(await failureOf(settle(tomtom.geocode(rows(5000)).go()))).toMatchObject({ status: 401 });
  expect(requests).toHaveLength(5);
});

test('a reply with too few items is not matched by guesswork', async () => {
  const { tomtom } = fakeApi((request) =>
    request.body.batchItems?.length > 1
      ? { batchItems: [{ statusCode: 200, response: found('b') }] }
      : echo(request),
  );
  expect(outline(await settle(tomtom.geocode(rows(2)).go()))).toEqual(['q0', 'q1']);
});

test("an aborted batch's error carries what had arrived", async () => {
  const { tomtom } = fakeApi((request) => (holds(request, 'q0') ? echo(request) : never()));
  const stop = new AbortController();
  const error = await failureOf(
    settle(
      tomtom
        .geocode(rows(1000))
        .signal(stop.signal)
        .onProgress(() => stop.abort())
        .go(),
    ),
  );
  expect(error.name).toBe('AbortError');
  expect(outline(error.partial)).toEqual(
    rows(1000)
      .map(({ query }) => query)
      .fill('AbortError', 100),
  );
  expect(vi.getTimerCount()).toBe(0);
});

test('an empty batch sends nothing, and one over 100,000 is refused', async () => {
  const { tomtom, requests } = fakeApi();
  expect([await tomtom.geocode([]).go(), requests]).toEqual([[], []]);
  expect(() => tomtom.geocode(rows(100_001))).toThrow('100,000');
});

test('toJSON gives a batch that sends the same', () => {
  const { tomtom } = fakeApi();
  const batch = tomtom
    .geocode([{ query: 'a' }, { query: 'b', limit: 2 }])
    .limit(1)
    .onProgress(() => {});
  const stored = [
    { query: 'a', limit: 1 },
    { query: 'b', limit: 2 },
  ];
  expect(batch.toJSON()).toStrictEqual(stored);
  expect(tomtom.geocode(stored).toRequest()).toEqual(batch.toRequest());
});
