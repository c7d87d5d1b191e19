// Bulk work never pays without bound.
import { beforeEach, expect, test, vi } from 'vitest';
import { billingApi, itemsOf, outage, outline, texts, unavailable } from '../../testing/billing-api.js';
import {
  acrossOrigins,
  drop,
  echo,
  failureOf,
  fakeApi,
  json,
  never,
  pause,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';
import { rateLimits } from '../../testing/rate-limits.ts';

beforeEach(useFakeClock);

const rowsSent = (requests) => requests.flatMap(itemsOf).length;

/** The replies on their way share so many rows a second. */
function slowLink(rowsPerSecond) {
  let sharers = 0;
  return async (request) => {
    sharers++;
    try {
      for (let left = itemsOf(request).length; left > 0; left -= rowsPerSecond / 20 / sharers) {
        await pause(50, request.signal);
      }
    } finally {
      sharers--;
    }
    return echo(request);
  };
}

test.each([
  [300, 1500, 2100],
  [60, 200, 900],
  [20, 600, 1900],
])('on a link of %i rows a second, %i rows cost at most %i', async (speed, rows, most) => {
  const { tomtom, requests } = fakeApi(slowLink(speed), { timeout: 1000 });
  expect(outline(await settle(tomtom.geocode(texts(rows)).go()))).toEqual(texts(rows));
  expect(rowsSent(requests)).toBeLessThanOrEqual(most);
});

test('with the default timeout, a link that needs two halvings still gets through', async () => {
  const { tomtom } = fakeApi((request) => (itemsOf(request).length > 25 ? never() : echo(request)));
  expect(outline(await settle(tomtom.geocode(texts(100)).go()))).toEqual(texts(100));
});

test('a server that never answers is given up after four probes', async () => {
  const { tomtom, requests } = fakeApi(never);
  expect((await failureOf(settle(tomtom.geocode(texts(100)).go()))).name).toBe('TimeoutError');
  expect(requests).toHaveLength(5);
});

test('after timeouts, requests grow back to their full size', async () => {
  const { tomtom, requests } = billingApi({ fault: outage(6, 20_000, never), timeout: 1000 });
  await settle(tomtom.geocode(texts(8000)).go());
  const sizes = requests.map((request) => itemsOf(request).length);
  expect(
    sizes.slice(sizes.indexOf(Math.min(...sizes))).filter((size) => size === 100).length,
  ).toBeGreaterThan(30);
});

test.each([
  [504, () => json({}, 504), 2],
  [504, () => json({}, 504), 0],
  ['NetworkError', drop, 2],
])(
  'a row whose request always ends in %s, while others pass, is singled out',
  async (ending, fail, retries) => {
    const isCursed = (request) => itemsOf(request).includes('q150');
    const { tomtom, requests } = fakeApi(
      (request) => pause(250).then(() => (isCursed(request) ? fail() : echo(request))),
      { retries },
    );
    expect(outline(await settle(tomtom.geocode(texts(20_000)).go()))).toEqual(
      texts(20_000).with(150, ending),
    );
    expect(requests.filter(isCursed).length).toBeLessThanOrEqual(30);
  },
);

test('a last row that always fails, which nothing tells from an outage, is tried for patience', async () => {
  const isCursed = (request) => itemsOf(request).includes('q150');
  const { tomtom, requests } = billingApi({ fault: (request) => isCursed(request) && unavailable() });
  expect(outline(await settle(tomtom.geocode(texts(200)).go()))).toEqual(texts(200).with(150, 503));
  const times = requests.filter(isCursed).map(({ at }) => at);
  expect(Math.floor((times.at(-1) - times[0]) / 30_000)).toBe(2);
});

test.each([100, 200, 5000])('an outage of nearly all of patience costs no row of %i more', async (more) => {
  const { tomtom } = billingApi({ fault: outage(5, 59_000, drop) });
  expect(outline(await settle(tomtom.geocode(texts(500 + more)).go()))).toEqual(texts(500 + more));
});

test('when each request fails twice and then passes, no row is lost', async () => {
  const seen = [];
  const { tomtom } = billingApi({
    fault: ({ text }) =>
      seen.push(text) && seen.filter((other) => other === text).length < 3 && unavailable(),
  });
  expect(outline(await settle(tomtom.geocode(texts(3000)).go()))).toEqual(texts(3000));
});

test('five parts in a row that always fail do not cost the others', async () => {
  const { tomtom } = billingApi({ fault: (request) => +itemsOf(request)[0].slice(1) < 500 && json({}, 500) });
  expect(outline(await settle(tomtom.geocode(texts(3000)).go()))).toEqual(texts(3000).fill(500, 0, 500));
});

test("a 503's Retry-After is honoured", async () => {
  const { tomtom, requests } = billingApi({
    fault: (_, index) => !index && json({}, 503, { 'retry-after': '7' }),
  });
  await settle(tomtom.geocode(texts(1)).go());
  expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(7000);
});

test('in a page, single calls that meet hidden refusals lose no row', async () => {
  const mayPass = rateLimits['sliding window'](5);
  const { tomtom } = fakeApi((request) => {
    if (request.body || !mayPass()) return drop();
    return pause(50).then(() => acrossOrigins(echo(request)));
  });
  expect(outline(await settle(tomtom.geocode(texts(200)).go()))).toEqual(texts(200));
});

test('a sleep in an outage uses up no patience', async () => {
  const { tomtom } = billingApi({
    fault: (_, index) => index >= 6 && index < 16 && unavailable(),
    retries: 0,
  });
  const onPause = vi.fn((isPaused) => isPaused && vi.setSystemTime(Date.now() + 3_600_000));
  expect(outline(await settle(tomtom.geocode(texts(2000)).onPause(onPause).go()))).toEqual(texts(2000));
  expect(onPause.mock.calls.flat()).toEqual([true, false]);
});

test('a long batch gives the thread back without a timer, as a background tab slows those', async () => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  let ticks = performance.now();
  vi.spyOn(performance, 'now').mockImplementation(() => ++ticks);
  vi.stubGlobal('setTimeout', () => 0);
  let hasYielded = false;
  setImmediate(() => (hasYielded = true));
  const results = await fakeApi().tomtom.geocode(Array(200).fill('')).go();
  expect([results.length, hasYielded]).toEqual([200, true]);
});
