import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  billingApi,
  itemsOf,
  noCredit,
  outage,
  outline,
  texts,
  unavailable,
} from '../../testing/billing-api.js';
import {
  drop,
  failureOf,
  fakeApi,
  json,
  never,
  pause,
  settle,
  throughJson,
  useFakeClock,
} from '../../testing/fake-api.js';
import { ELECTRIC_CAR } from '../../testing/option-samples.js';

beforeEach(useFakeClock);

describe('an outage', () => {
  test.each([drop, unavailable, never, () => new Response('<h1>Log in to the Wi-Fi</h1>')])(
    'of kind %# pauses the work, and loses no row',
    async (fail) => {
      const { tomtom, paid } = billingApi({ fault: outage(6, 20_000, fail), timeout: 2000 });
      const onPause = vi.fn();
      expect(outline(await settle(tomtom.geocode(texts(1500)).onPause(onPause).go()))).toEqual(texts(1500));
      expect([paid.length, onPause.mock.calls.flat()]).toEqual([1500, [true, false]]);
    },
  );

  test('is probed one request at a time, and after patience the rest are errors', async () => {
    const { tomtom, requests } = billingApi({
      fault: outage(5, Infinity, unavailable),
      retries: 0,
      patience: 10_000,
    });
    const start = Date.now();
    expect(outline(await settle(tomtom.geocode(texts(5000)).go()))).toEqual(texts(5000).fill(503, 500));
    const probes = requests.filter(({ at }) => at > start + 100).map(({ at }) => at);
    expect(new Set(probes).size).toBe(probes.length);
    expect(Math.floor((Date.now() - start) / 5000)).toBe(2);
  });

  test('from the start fails the call soon, however long the batch', async () => {
    const { tomtom, requests } = billingApi({ fault: unavailable, retries: 0 });
    expect((await failureOf(settle(tomtom.geocode(texts(50_000)).go()))).status).toBe(503);
    expect(requests.length).toBeLessThan(16);
  });
});

test.each([
  [401, () => json({}, 401)],
  [403, noCredit],
  [429, () => json({}, 429, { 'retry-after': '3600' })],
])('a %i halfway stops the work, and the rest is not sent', async (status, fail) => {
  const { tomtom, requests } = billingApi({ fault: outage(10, Infinity, fail) });
  expect(outline(await settle(tomtom.geocode(texts(5000)).go()))).toEqual(texts(5000).fill(status, 1000));
  expect(requests.length).toBeLessThanOrEqual(20);
});

test('an item that may pass goes out again, retries times', async () => {
  const statuses = { q0: [503], q1: [429, 500, 503, 200], q2: [400, 200] };
  const { tomtom, requests } = billingApi({ itemStatus: (text) => statuses[text]?.shift() });
  expect(outline(await settle(tomtom.geocode(texts(4)).go()))).toEqual(['q0', 503, 400, 'q3']);
  expect(requests.map(itemsOf)).toEqual([texts(4), ['q0', 'q1'], ['q1']]);
});

describe('after a 408', () => {
  const sizes = (requests) => requests.map((request) => itemsOf(request).length);

  test('the work keeps to the size that worked', async () => {
    const { tomtom, requests } = billingApi({
      fault: (request) => itemsOf(request).length > 30 && json({}, 408),
    });
    expect(outline(await settle(tomtom.geocode(texts(2000)).go()))).toEqual(texts(2000));
    expect(sizes(requests).filter((size) => size > 30).length).toBeLessThanOrEqual(15);
  });

  test('one slow item is singled out, and does not make the rest go one by one', async () => {
    const { tomtom, requests } = billingApi({
      fault: (request) => itemsOf(request).includes('q0') && json({}, 408),
    });
    expect(outline(await settle(tomtom.geocode(texts(3000)).go()))).toEqual(texts(3000).with(0, 408));
    expect(requests.length).toBeLessThan(90);
  });

  test('for single items too, the work gives up soon', async () => {
    const { tomtom, requests } = billingApi({ fault: outage(3, Infinity, () => json({}, 408)), retries: 0 });
    expect(outline(await settle(tomtom.geocode(texts(2000)).go()))).toEqual(texts(2000).fill(408, 300));
    expect(requests.length).toBeLessThan(100);
  });
});

describe('identical items', () => {
  test('are sent once, and each row has its own copy, whatever onResult does to another', async () => {
    const { tomtom, paid } = billingApi();
    const items = [...texts(700), 'q0', { query: ' q0 ' }];
    const results = await settle(
      tomtom
        .geocode(items)
        .onResult(([place], index) => (place.rows = [...(place.rows ?? []), index]))
        .go(),
    );
    expect(paid).toHaveLength(700);
    expect([0, 700, 701].map((index) => [results[index][0].rows, results[index].summary])).toEqual(
      [0, 700, 701].map((index) => [[index], { totalResults: 1 }]),
    );
  });

  test('may be points in any form', () => {
    const result = { type: 'POI', address: {}, position: { lat: 1, lon: 2 } };
    const batch = fakeApi().tomtom.reverseGeocode([
      '1,2',
      [1, 2],
      { lat: 1, lng: 2 },
      { position: '1,2' },
      result,
    ]);
    expect(batch.toRequest().body.batchItems).toEqual([{ query: '/reverseGeocode/1,2.json' }]);
    expect(batch.toJSON()).toEqual(Array(5).fill({ position: { lat: 1, lon: 2 } }));
  });
});

test('an option beside a bare point is refused, not dropped', async () => {
  const [{ error }] = await fakeApi()
    .tomtom.reverseGeocode([{ lat: 1, lng: 2, radius: 50 }])
    .go();
  expect(error.name).toBe('ValidationError');
});

test('items are read as they are needed, and the thread is given up while they are', async () => {
  let read = 0;
  const items = texts(5000).map((query) => ({
    get query() {
      read++;
      vi.advanceTimersByTime(1);
      return query;
    },
  }));
  const { tomtom, requests } = fakeApi(never);
  void tomtom.geocode(items).go();
  await new Promise(setImmediate);
  expect(read).toBeLessThan(50);
  await settle(pause(5000));
  expect([read, requests.length]).toEqual([500, 5]);
});

describe('resume', () => {
  test('keeps results, "nothing found" and faults of the row, and tells onResult of them too', async () => {
    const { tomtom, requests } = fakeApi();
    const failed = (name, status) => ({ error: { name, status, message: 'No' } });
    const earlier = [
      { id: 'old' },
      null,
      failed('ApiError', 400),
      failed('ApiError', 403),
      failed('NetworkError'),
    ];
    const onResult = vi.fn();
    const batch = tomtom.geocode(texts(5)).bestResult(true).resume(earlier).onResult(onResult);
    const results = await settle(batch.go());
    expect(results).toMatchObject([
      { id: 'old' },
      undefined,
      { error: expect.any(tomtom.ApiError) },
      { id: 'q3' },
      { id: 'q4' },
    ]);
    expect([requests.map(itemsOf), onResult.mock.calls.length]).toEqual([[['q3', 'q4']], 5]);
    expect(batch.toJSON()[0]).toEqual({ query: 'q0', bestResult: true });
  });

  test.each([
    [true, [[{ id: 'q0' }]]],
    [false, [{ id: 'q0' }]],
  ])('with bestResult(%s) refuses an answer of the other shape', async (bestResult, resume) => {
    const { tomtom, requests } = fakeApi();
    expect((await failureOf(tomtom.geocode(texts(1)).set({ bestResult, resume }).go())).option).toBe(
      'resume',
    );
    expect(requests).toEqual([]);
  });

  test('gives the whole answer, though the missing rows fail again', async () => {
    const { tomtom } = billingApi({ fault: unavailable });
    const results = await settle(
      tomtom
        .geocode(texts(2))
        .resume([[{ id: 'q0' }], null])
        .go(),
    );
    expect(outline(results)).toEqual(['q0', 503]);
  });

  test('refuses an answer of another length', async () => {
    expect(await failureOf(fakeApi().tomtom.geocode(texts(2)).resume([null]).go())).toMatchObject({
      option: 'resume',
    });
  });
});

describe('items go as single calls', () => {
  test('for EV routes', async () => {
    const { tomtom, requests } = fakeApi(() => ({ routes: [] }));
    await settle(
      tomtom
        .longDistanceEVRouting([{ locations: '1,2:3,4' }, { locations: '1,2:5,6' }])
        .set(ELECTRIC_CAR)
        .go(),
    );
    expect(requests.map(({ url }) => url.pathname.split('/')[3])).toEqual(
      Array(2).fill('calculateLongDistanceEVRoute'),
    );
  });

  test.each([() => json({}, 403), drop])(
    'where the batch endpoint fails from the start in way %#',
    async (fail) => {
      const { tomtom, paid } = billingApi({
        fault: ({ body }) => body && fail(),
        itemStatus: (text) => ({ q0: 400 })[text],
      });
      expect(outline(await settle(tomtom.geocode(texts(120)).go()))).toEqual(texts(120).with(0, 400));
      expect(paid).toHaveLength(119);
    },
  );

  test.each([
    ['placeById', [{ entityId: 'a' }, { entityId: 'b' }]],
    ['autocomplete', ['a', 'b']],
    ['poiCategories', [{ language: 'de' }, { language: 'fr' }]],
    ['geocode', ['a', 'b']],
  ])('after a 400 for the whole batch: %s', async (service, items) => {
    const { tomtom } = fakeApi(({ body }) => (body ? json({}, 400) : { results: [{}], poiCategories: [] }));
    const results = await settle(tomtom[service](items).go());
    expect(results.map((row) => row.error)).toEqual([undefined, undefined]);
  });

  test('but not because the network was down for a moment', async () => {
    const { tomtom, requests } = billingApi({ fault: (_, index) => index === 0 && drop(), retries: 0 });
    await settle(tomtom.geocode(texts(100)).go());
    expect(requests.map((request) => itemsOf(request).length)).toEqual([100, 100]);
  });
});

const FAULTS = {
  none: () => {},
  drop,
  unavailable,
  noCredit,
  hang: never,
  refusal: () => json({}, 429),
  tooSlow: () => json({}, 408),
};

const scene = fc.record({
  rows: fc.integer({ min: 1, max: 700 }),
  different: fc.integer({ min: 1, max: 700 }),
  shakyItem: fc.integer({ min: 2, max: 90 }),
  runs: fc.array(
    fc.record({
      faults: fc.array(fc.constantFrom('none', 'none', ...Object.keys(FAULTS)), { minLength: 1 }),
      abortsAt: fc.option(fc.nat(1500)),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

test('under any mix of outages, refusals, duplicates, aborts and resumes, each row has its own answer or an error, and none is paid for twice', () =>
  fc.assert(
    fc.asyncProperty(scene, async ({ rows, different, shakyItem, runs }) => {
      const items = Array.from({ length: rows }, (_, i) => `q${i % different}`);
      const answered = new Set();
      let earlier;
      for (const { faults, abortsAt } of [...runs, { faults: ['none'], abortsAt: null }]) {
        const isLast = !runs.some((run) => run.faults === faults);
        const { tomtom, requests, paid } = billingApi({
          fault: (_, index) => FAULTS[faults[index % faults.length]](),
          itemStatus: (text) => (!isLast && text.slice(1) % shakyItem === 1 ? 503 : undefined),
          patience: 2000,
          timeout: 500,
          retries: 1,
        });
        const stop = new AbortController();
        const abort = abortsAt === null ? undefined : setTimeout(() => stop.abort(), abortsAt);
        const heard = [];
        const batch = tomtom
          .geocode(items)
          .signal(stop.signal)
          .resume(earlier)
          .onResult((_, index) => heard.push(index));
        const answer = await settle(batch.go().catch((error) => error.partial));
        clearTimeout(abort);

        expect(requests.flatMap(itemsOf).filter((text) => answered.has(text))).toEqual([]);
        expect([new Set(paid).size, new Set(heard).size, vi.getTimerCount()]).toEqual([
          paid.length,
          heard.length,
          0,
        ]);
        if (!answer) continue;
        expect(Array.from(answer, (row, index) => (row.error ? items[index] : row[0].id))).toEqual(items);
        if (!stop.signal.aborted) expect(heard).toHaveLength(rows);
        if (isLast) expect(outline(answer)).toEqual(items);
        for (const row of answer) if (!row.error) answered.add(row[0].id);
        earlier = throughJson(answer);
      }
    }),
    { numRuns: 40 },
  ));
