// Whatever the server and the callers do, the scheduler ends each call once and leaves nothing behind.
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { drop, echo, fakeApi, json, never, pause, settle, useFakeClock } from '../../testing/fake-api.js';

beforeEach(useFakeClock);

const REPLIES = {
  pass: echo,
  refuse: () => json({}, 429),
  'refuse for 0 s': () => json({}, 429, { 'retry-after': '0' }),
  'refuse for 2 s': () => json({}, 429, { 'retry-after': '2' }),
  'no quota': () => json({ detailedError: { code: 'InsufficientFunds' } }, 403),
  fail: () => json({}, 503),
  drop,
  hang: never,
};

const scene = fc.record({
  config: fc.record({
    rateLimit: fc.constantFrom(null, 3),
    retries: fc.nat(2),
    patience: fc.constantFrom(0, 2000, 6000),
    timeout: fc.constant(1500),
  }),
  replies: fc.array(fc.record({ kind: fc.constantFrom(...Object.keys(REPLIES)), after: fc.nat(300) }), {
    minLength: 1,
  }),
  calls: fc.array(
    fc.record({
      service: fc.constantFrom('geocode', 'fuzzySearch'),
      // Few, so that some calls share a request.
      query: fc.constantFrom('a', 'b', 'c', 'd', 'e'),
      startsAt: fc.nat(2000),
      signal: fc.nat(3),
    }),
    { minLength: 1, maxLength: 12, size: 'max' },
  ),
  abortsAt: fc.array(fc.nat(4000), { maxLength: 3 }),
});

test('under any mix of refusals, drops and aborts, each call settles once, and no timer or listener is left', () =>
  fc.assert(
    fc.asyncProperty(scene, async ({ config, replies, calls, abortsAt }) => {
      const { tomtom } = fakeApi(async (request, index) => {
        const { kind, after } = replies[index % replies.length];
        await pause(after, request.signal);
        return REPLIES[kind](request);
      }, config);
      const stops = [0, 1, 2, 3].map(() => new AbortController());
      const aborts = abortsAt.map((ms, index) => pause(ms).then(() => stops[index].abort()));
      const endings = calls.map(() => []);
      const ended = calls.map(async ({ service, query, startsAt, signal }, index) => {
        await pause(startsAt);
        await new Promise((done) => {
          const end = (ending) => done(endings[index].push(ending));
          tomtom[service]({ query, signal: stops[signal].signal }).go(end, end);
        });
      });
      await settle(Promise.all([...ended, ...aborts]));

      expect(vi.getTimerCount()).toBe(0);
      expect(stops.flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([]);
      calls.forEach(({ query, signal }, index) => {
        const possible = [query, 'ApiError', 'NetworkError', 'TimeoutError'];
        if (signal < abortsAt.length) possible.push('AbortError');
        expect(endings[index].map((ending) => ending.name ?? ending[0].id)).toEqual([
          expect.toBeOneOf(possible),
        ]);
      });
    }),
    { numRuns: 120 },
  ));
