import { readFileSync } from 'node:fs';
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
  found,
  json,
  KEY,
  never,
  pause,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';
import { SAMPLE_CALLS } from '../../testing/releases/journal-sample.js';
import { entryKey, entryValue, rowToJson } from './journal-entry.ts';

beforeEach(useFakeClock);

/** Answers late, as a database does. */
const slowStore = (entries = new Map()) => ({
  entries,
  get: (key) => pause(3).then(() => entries.get(key) ?? null),
  set: (key, value) => pause(30).then(() => entries.set(key, value)),
});

describe('a journal', () => {
  test('gives a sorted and edited list its own answers, and only the new rows are sent', async () => {
    const { tomtom, paid } = billingApi();
    const store = slowStore();
    await settle(tomtom.geocode(texts(250)).journal(store).go());
    expect(store.entries.size).toBe(250);
    const edited = ['new', ...texts(240).sort(), 'q7'];
    expect(outline(await settle(tomtom.geocode(edited).journal(store).go()))).toEqual(edited);
    expect(paid.slice(250)).toEqual(['new']);
  });

  test('answers only the same request, whatever the order of its parameters', async () => {
    const { tomtom, paid } = billingApi();
    const journal = new Map();
    const run = (service, options) =>
      settle(
        tomtom[service](['a'])
          .set({ journal, ...options })
          .go(),
      );
    await run('geocode', { params: { x: 1, y: 2 } });
    await run('geocode', { params: { y: 2, x: 1 }, key: 'another' });
    expect(paid).toHaveLength(1);
    await run('geocode', { params: { x: 1, y: 3 } });
    await run('fuzzySearch', { params: { x: 1, y: 2 } });
    expect(await run('geocode', { params: { x: 1, y: 2 }, bestResult: true })).toMatchObject([{ id: 'a' }]);
    expect(paid).toHaveLength(4);
  });

  test('gives rows as good as fresh ones, untouched by what onResult did', async () => {
    const { tomtom, requests } = billingApi({ itemStatus: (text) => ({ q1: 400 })[text] });
    const chain = tomtom.geocode([...texts(2), 'q0']).journal(new Map());
    await settle(chain.onResult((row) => row.error || row.pop()).go());
    const [onResult, onProgress] = [vi.fn(), vi.fn()];
    const rows = await settle(chain.set({ onResult, onProgress }).go());
    expect([outline(rows), requests.length, onResult.mock.calls.length]).toEqual([['q0', 400, 'q0'], 1, 3]);
    expect([rows[2].summary, Object.keys(rows[2])]).toEqual([{ totalResults: 1 }, ['0']]);
    expect(rows[1].error).toBeInstanceOf(tomtom.ApiError);
    expect(onProgress).toHaveBeenLastCalledWith(3, 3);
    expect(chain.toJSON()[0]).toEqual({ query: 'q0' });
  });

  test.each([503, 429, 403, 501])('does not keep a %i', async (status) => {
    const journal = new Map();
    await settle(
      billingApi({ itemStatus: () => status })
        .tomtom.geocode(['a'])
        .journal(journal)
        .go(),
    );
    expect(journal.size).toBe(0);
  });

  test.each([
    [402, { message: 'Not now' }],
    [404, { detailedError: { code: 'NotFound' } }],
    [400, { message: 'Blocked by the firewall' }],
    [400, { detailedError: { code: 'COMPUTE_TIME_LIMIT_EXCEEDED' } }],
    [400, { detailedError: { code: 'NO_ROUTE_FOUND', message: 'STOPPED' } }],
    [400, { detailedError: { code: 'BadRequest' }, proxy: { blames: 'item' } }],
  ])('neither keeps a %i with %j, nor believes such an entry', async (statusCode, response) => {
    const { tomtom, requests } = fakeApi(() => ({ batchItems: [{ statusCode, response }] }));
    const journal = new Map();
    const [row] = await settle(tomtom.geocode(['a']).journal(journal).go());
    expect(journal.size).toBe(0);
    const identity = '[false,[["/search/2/geocode/a.json",null]],null]';
    const entry = (kept) => new Map([[entryKey(identity), entryValue(identity, rowToJson(kept))]]);
    const sent = requests.length;
    await settle(tomtom.geocode(['a']).journal(entry([])).go());
    expect(requests).toHaveLength(sent);
    await settle(tomtom.geocode(['a']).journal(entry(row)).go());
    expect(requests).toHaveLength(2 * sent);
  });

  test.each([
    ['set', 500],
    ['get', 0],
  ])('whose %s stays silent for patience has failed', async (method, rowsPaid) => {
    const { tomtom } = billingApi();
    const start = Date.now();
    const store = { get() {}, set() {}, [method]: never };
    const { name, partial } = await failureOf(settle(tomtom.geocode(texts(2000)).journal(store).go()));
    expect([name, Math.round((Date.now() - start) / 1000)]).toEqual(['JournalError', 60]);
    expect(outline(partial)).toEqual(texts(2000).fill('AbortError', rowsPaid));
  });

  test.each(['signal', 'stopSignal'])('that is silent holds up %s for under two seconds', async (option) => {
    const stop = new AbortController();
    const start = Date.now();
    setTimeout(() => stop.abort(), 30);
    const chain = billingApi()
      .tomtom.geocode(texts(2000))
      .set({ journal: { get() {}, set: never }, [option]: stop.signal });
    const rows = await settle(chain.go().catch((error) => error.partial));
    expect(Date.now() - start).toBeLessThan(2000);
    expect(outline(rows)).toEqual(texts(2000).fill('AbortError', 500));
  });

  test('that is slow, but answers, is waited for', async () => {
    let writes = 0;
    const store = { get() {}, set: () => pause(++writes * 1000) };
    const { tomtom } = billingApi({ patience: 2000 });
    expect(outline(await settle(tomtom.geocode(texts(20)).journal(store).go()))).toEqual(texts(20));
  });

  test('does not keep what resume brought, which may be of another row', async () => {
    const journal = new Map();
    await settle(
      billingApi()
        .tomtom.geocode(['a'])
        .resume([[{ id: 'b' }]])
        .journal(journal)
        .go(),
    );
    expect(journal.size).toBe(0);
  });

  test('holds no API key, though the server echoes it', async () => {
    const journal = new Map();
    const { tomtom } = fakeApi(() => ({ batchItems: [{ statusCode: 200, response: found(`by ${KEY}`) }] }));
    await settle(tomtom.geocode(['a']).journal(journal).go());
    expect([...journal].join()).toContain('by ***');
  });

  test.each([
    ['cut short', ([own]) => own.slice(0, -9)],
    ['changed in one digit', ([own]) => own.replace('"lat":1', '"lat":7')],
    ["another's", ([, other]) => other],
    ['no text', () => ({ row: [] })],
  ])('takes an entry that is %s for absent', async (_, damage) => {
    const { tomtom, paid } = billingApi();
    const journal = new Map();
    await settle(tomtom.geocode(texts(2)).journal(journal).go());
    journal.set([...journal.keys()][0], damage([...journal.values()]));
    await settle(tomtom.geocode(texts(2)).journal(journal).go());
    expect(paid).toEqual(['q0', 'q1', 'q0']);
  });

  test('still gives what it has when the credit is used up', async () => {
    const journal = new Map();
    await settle(billingApi().tomtom.geocode(['known']).journal(journal).go());
    const { tomtom } = billingApi({ fault: noCredit });
    expect(
      outline(
        await settle(
          tomtom
            .geocode([...texts(3000), 'known'])
            .journal(journal)
            .go(),
        ),
      ),
    ).toEqual([...Array(3000).fill(403), 'known']);
  });

  const full = new Error('No space left');
  const refuse = () => {
    throw full;
  };
  test.each([
    ['set throws', { get() {}, set: refuse }, 1],
    ['set rejects', { get() {}, set: async () => refuse() }, 1],
    ['get rejects', { get: async () => refuse(), set() {} }, 0],
  ])('stops the spending if its %s', async (_, store, requestsPaid) => {
    const { tomtom, requests } = billingApi({ rateLimit: 1 });
    const error = await failureOf(settle(tomtom.geocode(texts(2000)).journal(store).go()));
    expect(error).toMatchObject({
      name: 'JournalError',
      message: 'The journal failed: No space left',
      cause: full,
    });
    expect(outline(error.partial)).toEqual(texts(2000).fill('AbortError', requestsPaid * 100));
    expect(requests).toHaveLength(requestsPaid);
  });

  test('must be a store', () => {
    expect(() => fakeApi().tomtom.geocode([]).journal('redis://u:secret@host')).toThrow(
      /get\(key\) and set(?!.*secret)/,
    );
  });

  test.each(SAMPLE_CALLS)('of format 1 opens: $name', async ({ call, check }) => {
    const journal = new Map(JSON.parse(readFileSync('testing/releases/journal-1.json', 'utf8')));
    const { tomtom, requests } = fakeApi(never);
    check(await settle(call(tomtom).journal(journal).go()), expect);
    expect(requests).toEqual([]);
  });
});

describe('stopSignal', () => {
  test('lets what is on its way arrive, and sends nothing that was still queued', async () => {
    const stop = new AbortController();
    const { tomtom, requests } = billingApi({
      fault: (_, index) => (index === 1 ? stop.abort() : undefined),
      rateLimit: 1,
    });
    const rows = await settle(tomtom.geocode(texts(1000)).stopSignal(stop.signal).go());
    expect([outline(rows), requests.length]).toEqual([texts(1000).fill('AbortError', 200), 2]);
  });

  test('ends the wait of an outage at once', async () => {
    const stop = new AbortController();
    const { tomtom } = billingApi({ fault: outage(1, Infinity, unavailable) });
    const start = Date.now();
    setTimeout(() => stop.abort(), 9000);
    const rows = await settle(tomtom.geocode(texts(300)).stopSignal(stop.signal).go());
    expect(outline(rows)).toEqual(texts(300).fill(503, 100));
    expect(Date.now() - start).toBeLessThanOrEqual(9020);
  });

  test('that has fired already resolves with nothing sent', async () => {
    const { tomtom, requests } = billingApi();
    const rows = await settle(tomtom.geocode(texts(2)).stopSignal(AbortSignal.abort()).go());
    expect([outline(rows), requests]).toEqual([['AbortError', 'AbortError'], []]);
  });
});

const FAULTS = {
  none() {},
  drop,
  unavailable,
  noCredit,
  hang: never,
  refusal: () => json({}, 429),
  tooSlow: () => json({}, 408),
};

const run = fc.record({
  // Each run has its own list, drawn from the same addresses: sorted, edited, added to and with repeats.
  list: fc.array(fc.nat(400), { minLength: 1, maxLength: 500, size: 'max' }),
  faults: fc.array(fc.constantFrom('none', 'none', ...Object.keys(FAULTS)), { minLength: 1 }),
  end: fc.option(fc.record({ by: fc.constantFrom('signal', 'stopSignal'), at: fc.nat(800) })),
  damaged: fc.array(fc.nat(), { maxLength: 2 }),
});

test('under any mix of faults, stops and edits, each row has its own answer or an error, and nothing kept is sent again', () =>
  fc.assert(
    fc.asyncProperty(fc.array(run, { minLength: 2, maxLength: 4 }), async (runs) => {
      const journal = slowStore();
      const kept = new Set();
      for (const { list, faults, end, damaged } of runs) {
        for (const at of journal.entries.size ? damaged : []) {
          const [key, value] = [...journal.entries][at % journal.entries.size];
          kept.delete(/"id":"(\w+)/.exec(value)?.[1]);
          journal.entries.set(key, value.slice(0, 20));
        }
        const { tomtom, requests, paid } = billingApi({
          fault: (_, index) => FAULTS[faults[index % faults.length]](),
          patience: 2000,
          timeout: 500,
          retries: 1,
        });
        const items = list.map((number) => `q${number}`);
        const stop = new AbortController();
        const timer = end && setTimeout(() => stop.abort(), end.at);
        const chain = tomtom.geocode(items).set({ journal, ...(end && { [end.by]: stop.signal }) });
        const rows = await settle(chain.go().catch((error) => error.partial ?? items.map(() => ({ error }))));
        clearTimeout(timer);
        // An abort does not wait for the store's reads.
        await settle(pause(3));

        expect(Array.from(rows, (row, index) => (row.error ? items[index] : row[0].id))).toEqual(items);
        expect(requests.flatMap(itemsOf).filter((text) => kept.has(text))).toEqual([]);
        const answered = new Set(rows.flatMap((row) => row[0]?.id ?? []));
        if (end?.by !== 'signal') expect(paid.filter((text) => !answered.has(text))).toEqual([]);
        expect(vi.getTimerCount()).toBe(0);
        for (const text of answered) kept.add(text);
      }
    }),
    { numRuns: 30 },
  ));
