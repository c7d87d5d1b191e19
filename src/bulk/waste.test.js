// The five rules together, under faults of every kind, with and without the real proxy.
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { createProxy } from '../../addons/proxy/index.ts';
import { createClient } from '../../entry/index.ts';
import { itemsOf, noCredit, texts, unavailable } from '../../testing/billing-api.js';
import {
  acrossOrigins,
  drop,
  echo,
  json,
  KEY,
  never,
  pause,
  recordingFetch,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';

beforeEach(useFakeClock);

const MOST_WASTED_IN_A_ROW = 15;
const TRIES = 9;

/** The server turns the request away, and bills nothing. */
const REFUSALS = {
  drop,
  unavailable,
  noCredit,
  tooMany: () => json({}, 429),
  tooLarge: () => json({}, 413),
  unpaid: () => json({}, 402),
};

/** The server bills the request, and its answer does not arrive whole. */
const LOSSES = {
  reset: drop,
  stall: never,
  gatewayTimeout: () => json({}, 504),
  tooSlow: () => json({}, 408),
  wrapped: async (reply) => json({ data: await reply.json() }),
  cutShort: async (reply) => new Response((await reply.text()).slice(0, -5)),
  async wrappedItems(reply) {
    const { batchItems } = await reply.json();
    return json({ batchItems: batchItems?.map((item) => ({ ...item, response: { data: item.response } })) });
  },
};

const STORE_FAULTS = { fails: () => Promise.reject(new Error('Connection lost')), isSilent: never };

/** A store that works for so many calls. */
function storeThat({ fault, after }) {
  const entries = new Map();
  let calls = 0;
  const method =
    (name) =>
    (...args) =>
      fault && ++calls > after ? STORE_FAULTS[fault]() : pause(2).then(() => entries[name](...args));
  return { get: method('get'), set: method('set') };
}

const spell = fc.record({
  fault: fc.constantFrom(
    'none',
    'none',
    'none',
    ...Object.keys(REFUSALS),
    ...Object.keys(LOSSES),
    ...Object.keys(LOSSES),
  ),
  requests: fc.constantFrom(1, 2, 6, 40),
});

const scene = fc.record({
  rows: fc.constantFrom(1, 30, 250, 2500),
  spells: fc.array(spell, { minLength: 1, maxLength: 6 }),
  retries: fc.constantFrom(0, 2, 20),
  isInPage: fc.boolean(),
  maxItems: fc.option(fc.constantFrom(0, 30, 100), { freq: 2 }),
  store: fc.option(
    fc.record({ fault: fc.constantFrom(undefined, ...Object.keys(STORE_FAULTS)), after: fc.nat(1500) }),
    { freq: 2 },
  ),
  end: fc.option(fc.record({ by: fc.constantFrom('signal', 'stopSignal'), at: fc.nat(5000) }), { freq: 2 }),
});

/** A server that goes through the spells, round and round, and keeps its own books. */
function serverWith(spells, isInPage) {
  const faults = spells.flatMap(({ fault, requests }) => Array(requests).fill(fault));
  const books = { delivered: new Set(), wasted: [], wastedInARow: 0, mostInARow: 0 };
  const { fetch } = recordingFetch(async (request, index) => {
    const fault = faults[index % faults.length];
    await pause(20, request.signal);
    if (fault in REFUSALS) return REFUSALS[fault]();
    if (fault in LOSSES) {
      books.wasted.push(request.text || request.url.pathname);
      books.mostInARow = Math.max(books.mostInARow, ++books.wastedInARow);
      return LOSSES[fault](echo(request));
    }
    books.wastedInARow = 0;
    for (const text of itemsOf(request)) books.delivered.add(text);
    return isInPage ? acrossOrigins(echo(request)) : echo(request);
  });
  return { fetch, books };
}

function clientOf(fetch, { maxItems, retries }) {
  const config = { retries, patience: 5000, timeout: 1000 };
  if (maxItems === null) return createClient({ ...config, key: KEY, fetch });
  const proxy = createProxy({ key: KEY, services: ['geocode'], maxItems, fetch });
  return createClient({ ...config, baseUrl: 'https://shop.test', fetch: (request) => proxy(request) });
}

test('each call ends, each row has its own answer or an error, and the waste is within the bounds', async () => {
  let mostSeen = 0;
  await fc.assert(
    fc.asyncProperty(scene, async (chosen) => {
      const { spells, isInPage, store, end } = chosen;
      // Single calls are slow to simulate.
      const items = texts(chosen.maxItems === 0 ? Math.min(chosen.rows, 60) : chosen.rows);
      const { fetch, books } = serverWith(spells, isInPage);
      const stop = new AbortController();
      if (end) setTimeout(() => stop.abort(), end.at);
      const chain = clientOf(fetch, chosen)
        .geocode(items)
        .set({ journal: store && storeThat(store), ...(end && { [end.by]: stop.signal }) });
      const call = chain.go().catch((error) => error.partial ?? items.map(() => ({ error })));
      const rows = await settle(Promise.race([call, pause(3_600_000)]));
      vi.clearAllTimers();

      expect(Array.from(rows, (row, at) => (row.error?.message ? items[at] : row[0].id))).toEqual(items);
      if (end?.by !== 'signal') expect(rows.filter((row) => !row.error)).toHaveLength(books.delivered.size);
      expect(books.mostInARow).toBeLessThanOrEqual(MOST_WASTED_IN_A_ROW);
      const timesWasted = (request) => books.wasted.filter((other) => other === request).length;
      expect(Math.max(0, ...books.wasted.map(timesWasted))).toBeLessThanOrEqual(TRIES);
      mostSeen = Math.max(mostSeen, books.mostInARow);
    }),
    {
      numRuns: 87,
      examples: Object.keys(LOSSES).flatMap((fault) =>
        [2, 6].map((requests) => [
          {
            rows: 2500,
            spells: [
              { fault: 'none', requests },
              { fault, requests: 40 },
            ],
            retries: 2,
            isInPage: true,
            maxItems: null,
            store: null,
            end: null,
          },
        ]),
      ),
    },
  );
  expect(mostSeen).toBe(MOST_WASTED_IN_A_ROW);
});
