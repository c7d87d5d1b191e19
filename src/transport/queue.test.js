import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  acrossOrigins,
  drop,
  echo,
  failureOf,
  fakeApi,
  json,
  never,
  pause,
  queryOf,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';
import { rateLimits } from '../../testing/rate-limits.ts';

beforeEach(useFakeClock);

const textOf = ({ url }) => queryOf(url.pathname);
const geocode = (tomtom, query) => tomtom.geocode({ query }).go();
const many = (tomtom, count) => Array.from({ length: count }, (_, i) => geocode(tomtom, `q${i}`));

function shiftPerformance(ms) {
  const ticks = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => ticks() + ms);
  vi.setSystemTime(Date.now() + ms);
}

async function timed(promise) {
  const start = Date.now();
  const ending = await settle(promise.catch((error) => error));
  return { ending, ms: Date.now() - start };
}

describe('order', () => {
  test('typeahead goes first, then single calls, then parts of a batch', async () => {
    const { tomtom, requests } = fakeApi(echo, { rateLimit: 1 });
    const suggest = tomtom.typeahead(tomtom.fuzzySearch(), { delay: 100 });
    const calls = [geocode(tomtom, 'first'), tomtom.geocode(['item']).go(), suggest('typed')];
    await settle(Promise.all([...calls, pause(50).then(() => geocode(tomtom, 'single'))]));
    expect(requests.map(textOf)).toEqual(['first', 'typed', 'single', 'sync']);
  });

  test('a refused call keeps its place', async () => {
    const { tomtom, requests } = fakeApi((request, index) => (index ? echo(request) : json({}, 429)), {
      rateLimit: 4,
    });
    await settle(Promise.all(many(tomtom, 3)));
    expect(requests.map(textOf)).toEqual(['q0', 'q0', 'q1', 'q2']);
  });

  test.each([{}, { 'retry-after': '1' }])(
    'a call that is always refused with %j starves nobody, and fails',
    async (headers) => {
      const { tomtom } = fakeApi(
        (request) => (textOf(request) === 'cursed' ? json({}, 429, headers) : echo(request)),
        {
          rateLimit: 5,
          patience: 10_000,
        },
      );
      const cursed = geocode(tomtom, 'cursed');
      const others = Promise.all(many(tomtom, 60));
      const { ending, ms } = await timed(cursed);
      expect([ending.status, ms >= 10_000 && ms < 13_000]).toEqual([429, true]);
      expect(await settle(others)).toHaveLength(60);
    },
  );

  test('a blocked lane takes no turns of rateLimit from the others', async () => {
    const refuse = () => json({}, 429, { 'retry-after': '30' });
    const { tomtom } = fakeApi((request, index) => (index ? echo(request) : refuse()), { rateLimit: 5 });
    const blocked = Promise.all(many(tomtom, 10));
    expect((await timed(tomtom.fuzzySearch({ query: 'a' }).go())).ms).toBeLessThanOrEqual(1000);
    await settle(blocked);
  });

  test('a call soon moves up when those before it are aborted', async () => {
    const { tomtom } = fakeApi(echo, { rateLimit: 1 });
    const signal = new AbortController();
    for (let i = 0; i < 100; i++) void failureOf(tomtom.geocode({ query: i, signal: signal.signal }).go());
    const last = geocode(tomtom, 'last');
    signal.abort();
    expect((await timed(last)).ms).toBeLessThanOrEqual(1100);
  });

  test('a clock that is set back stretches no wait', async () => {
    const { tomtom } = fakeApi(echo, { rateLimit: 1 });
    await geocode(tomtom, 'a');
    vi.setSystemTime(Date.now() - 3_600_000);
    expect((await timed(geocode(tomtom, 'b'))).ms).toBeLessThanOrEqual(1100);
  });
});

test('any number of waiting calls share one timer, and an abort of them all ends it', async () => {
  const { tomtom, requests } = fakeApi(echo, { rateLimit: 1 });
  const stop = new AbortController();
  const calls = Array.from({ length: 2000 }, (_, query) =>
    tomtom[query % 2 ? 'geocode' : 'fuzzySearch']({ query, signal: stop.signal }).go(),
  );
  await settle(calls[3]);
  expect([requests.map(textOf), vi.getTimerCount()]).toEqual([['0', '1', '2', '3'], 1]);
  stop.abort();
  await Promise.allSettled(calls);
  expect(vi.getTimerCount()).toBe(0);
});

describe('patience', () => {
  test('that ran out long ago is forgotten', async () => {
    let refusals = Infinity;
    const { tomtom } = fakeApi((request) => (refusals-- > 0 ? json({}, 429) : echo(request)), {
      patience: 5000,
    });
    await timed(geocode(tomtom, 'yesterday'));
    vi.setSystemTime(Date.now() + 86_400_000);
    refusals = 1;
    expect(await settle(geocode(tomtom, 'today'))).toHaveLength(1);
  });

  test.each([
    ['the date jumps', () => vi.setSystemTime(Date.now() + 3_600_000)],
    ['both clocks jump', () => shiftPerformance(3_600_000)],
  ])('is not used up by a sleep in which %s', async (_, sleepAnHour) => {
    const { tomtom } = fakeApi((request, index) => {
      if (index === 2) sleepAnHour();
      return index < 4 ? json({}, 429) : echo(request);
    });
    expect(await settle(geocode(tomtom, 'a'))).toHaveLength(1);
  });

  test('runs out though a test has fixed every clock', async () => {
    vi.spyOn(Date, 'now').mockReturnValue(Date.now());
    vi.spyOn(performance, 'now').mockReturnValue(performance.now());
    const { tomtom, requests } = fakeApi(() => json({}, 429), { patience: 5000 });
    expect((await failureOf(settle(geocode(tomtom, 'a')))).status).toBe(429);
    expect(requests.length).toBeGreaterThan(2);
  });

  test('once it has run out, each call is sent once and fails at once, until one passes', async () => {
    let refusals = Infinity;
    const { tomtom, requests } = fakeApi((request) => (refusals-- > 0 ? json({}, 429) : echo(request)), {
      patience: 5000,
    });
    expect((await timed(geocode(tomtom, 'a'))).ms).toBeGreaterThanOrEqual(5000);
    requests.length = 0;
    expect(await timed(geocode(tomtom, 'b'))).toMatchObject({ ending: { status: 429 }, ms: 0 });
    expect(requests).toHaveLength(1);
    refusals = 0;
    await settle(geocode(tomtom, 'c'));
    refusals = 1;
    expect(await settle(geocode(tomtom, 'd'))).toHaveLength(1);
  });

  test('time in a long queue that moves does not count against it', async () => {
    const mayPass = rateLimits['sliding window'](5);
    const { tomtom } = fakeApi((request) => (mayPass() ? echo(request) : json({}, 429)), { patience: 3000 });
    expect(await settle(Promise.all(many(tomtom, 80)))).toHaveLength(80);
  });

  test.each([
    [403, '{"detailedError":{"code":"InsufficientFunds"}}'],
    [403, '<h1>Developer Over Rate</h1>'],
    [429, '{"detailedError":{"code":"InsufficientFunds"}}'],
    [429, 'You do not have enough credits'],
  ])('a %i with %s fails at once', async (status, text) => {
    const { tomtom, requests } = fakeApi(() => new Response(text, { status }));
    expect(await timed(geocode(tomtom, 'a'))).toMatchObject({ ending: { status }, ms: 0 });
    expect(requests).toHaveLength(1);
  });

  test('a 429 that says "over rate limit" is waited out', async () => {
    const { tomtom } = fakeApi((request, index) => (index ? echo(request) : json('Over rate limit', 429)));
    expect(await settle(geocode(tomtom, 'a'))).toHaveLength(1);
  });

  test.each(['0', '-5', 'Wed, 21 Oct 2015 07:28:00 GMT'])(
    'Retry-After: %s is still a pause, and ends',
    async (wait) => {
      const { tomtom, requests } = fakeApi(() => json({}, 429, { 'retry-after': wait }), { patience: 3000 });
      expect((await timed(geocode(tomtom, 'a'))).ms).toBeLessThan(6000);
      const pauses = requests.slice(1).map(({ at }, index) => at - requests[index].at);
      expect(Math.min(...pauses)).toBeGreaterThanOrEqual(100);
    },
  );
});

describe('a network failure', () => {
  test('while the browser is offline is no hidden refusal', async () => {
    const { tomtom, requests } = fakeApi((request, index) => (index ? drop() : acrossOrigins(echo(request))));
    await geocode(tomtom, 'a');
    vi.stubGlobal('navigator', { onLine: false });
    expect((await timed(geocode(tomtom, 'b'))).ms).toBeLessThan(1400);
    expect(requests).toHaveLength(4);
  });

  test('on a server is retried, and slows nobody else', async () => {
    const { tomtom, requests } = fakeApi((request, index) => (index === 1 ? drop() : echo(request)));
    await geocode(tomtom, 'a');
    const unlucky = geocode(tomtom, 'b');
    await settle(pause(1));
    expect((await timed(Promise.all(many(tomtom, 50)))).ms).toBe(0);
    expect([await settle(unlucky), requests.length]).toMatchObject([[{ id: 'b' }], 53]);
  });

  test('among successes in a page is a hidden refusal and uses no retry, even if it comes back before them', async () => {
    const mayPass = rateLimits['sliding window'](5);
    const { tomtom, requests } = fakeApi(
      (request) => (mayPass() ? pause(200).then(() => acrossOrigins(echo(request))) : drop()),
      {
        retries: 0,
      },
    );
    expect(await settle(Promise.all(many(tomtom, 50)))).toHaveLength(50);
    expect(requests.length).toBeLessThan(110);
  });

  test('that turns out to be an outage does not leave the lane crawling', async () => {
    let isDown = false;
    const { tomtom } = fakeApi((request) => (isDown ? drop() : acrossOrigins(echo(request))));
    await geocode(tomtom, 'a');
    isDown = true;
    await timed(geocode(tomtom, 'b'));
    isDown = false;
    expect((await timed(Promise.all(many(tomtom, 20)))).ms).toBeLessThan(6000);
  });

  test('long after the last success is retried, and fails', async () => {
    const { tomtom, requests } = fakeApi((request, index) => (index ? drop() : acrossOrigins(echo(request))));
    await geocode(tomtom, 'a');
    await settle(pause(3100));
    expect((await timed(geocode(tomtom, 'b'))).ending.name).toBe('NetworkError');
    expect(requests).toHaveLength(4);
  });
});

describe("on Cloudflare Workers, where a caller's timers die with it", () => {
  beforeEach(() => {
    vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  });

  test('each call waits on a timer of its own, and keeps to the pace', async () => {
    const { tomtom, requests } = fakeApi(echo, { rateLimit: 2 });
    const calls = many(tomtom, 4);
    await calls[0];
    expect(vi.getTimerCount()).toBe(3);
    await settle(Promise.all(calls));
    expect(requests.map(({ at }) => at - requests[0].at)).toEqual([0, 550, 1100, 1650]);
  });

  test('a queued call still gets its turn', async () => {
    const { tomtom } = fakeApi(echo, { rateLimit: 2 });
    await many(tomtom, 5)[0];
    vi.clearAllTimers();
    expect((await timed(geocode(tomtom, 'mine'))).ending).toHaveLength(1);
  });

  test.each([0, 5000])('a call %i ms later sends again what the dead caller had under way', async (later) => {
    const { tomtom, requests } = fakeApi((request, index) => (index ? echo(request) : never()));
    void geocode(tomtom, 'same');
    await settle(pause(10));
    vi.clearAllTimers();
    await settle(pause(later));
    const { ending, ms } = await timed(geocode(tomtom, 'same'));
    expect([ending.length, requests.length, ms]).toEqual([1, 2, 0]);
  });
});
