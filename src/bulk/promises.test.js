// The promises of docs/bulk.md, in generated worlds.
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { createProxy } from '../../addons/proxy/index.ts';
import { createClient } from '../../entry/index.ts';
import { itemsOf, noCredit, texts, unavailable } from '../../testing/billing-api.js';
import {
  drop,
  found,
  json,
  KEY,
  pause,
  recordingFetch,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';

beforeEach(useFakeClock);

const PATIENCE = 60_000;
const LATENCY = 100;
const RETRY_AFTER = 3000;

/** What meets a request while the server is down. The last two come after it was billed. */
const TROUBLES = {
  drop,
  unavailable,
  comeBackLater: () => json({}, 503, { 'retry-after': RETRY_AFTER / 1000 }),
  lostAnswer: drop,
  loginPage: () => new Response('<h1>Log in to the Wi-Fi</h1>'),
};
const isBilled = (trouble) => trouble === 'lostAnswer' || trouble === 'loginPage';

const worlds = fc.record({
  size: fc.constantFrom(1, 7, 150, 900),
  /** Each tenth row of this run fails, with this status. */
  bad: fc.option(fc.record({ status: fc.constantFrom(400, 404, 500), from: fc.nat(800), to: fc.nat(900) })),
  largestBatch: fc.option(
    fc.record({ by: fc.constantFrom(413, 504, 'proxy'), rows: fc.constantFrom(12, 60) }),
  ),
  down: fc.option(
    fc.record({
      trouble: fc.constantFrom(...Object.keys(TROUBLES), 'noCredit'),
      afterRequests: fc.integer({ min: 1, max: 8 }),
      ms: fc.constantFrom(2000, 45_000, Infinity),
    }),
  ),
  stopsAt: fc.option(fc.nat(8000), { freq: 2 }),
});

function serverOf({ bad, largestBatch, down }) {
  const log = [];
  let [answered, downAt] = [0, Infinity];
  const isBad = (text) => !!bad && text.slice(1) >= bad.from && text.slice(1) < bad.to && text.endsWith('5');
  const answerTo = (text) =>
    isBad(text)
      ? { statusCode: bad.status, response: { message: `No ${text}` } }
      : { statusCode: 200, response: found(text) };

  async function answer(call, isBatch) {
    await pause(LATENCY);
    if (call.trouble === 'noCredit') return noCredit();
    if (call.trouble) return TROUBLES[call.trouble]();
    if (call.items.length > largestBatch?.rows) {
      return pause(largestBatch.by === 504 ? 10_000 : 0).then(() => json({}, largestBatch.by));
    }
    call.isAnswered = true;
    if (call.items.some((text) => !isBad(text)) && ++answered === down?.afterRequests) downAt = Date.now();
    const batchItems = call.items.map(answerTo);
    return isBatch ? { batchItems } : json(batchItems[0].response, batchItems[0].statusCode);
  }

  const { fetch } = recordingFetch((request) => {
    const isDown =
      down && Date.now() >= downAt && (down.trouble === 'noCredit' || Date.now() < downAt + down.ms);
    const call = { at: Date.now(), items: itemsOf(request), trouble: isDown && down.trouble };
    log.push(call);
    return answer(call, !!request.body).finally(() => (call.endedAt = Date.now()));
  });
  return { fetch, log, isBad };
}

function clientOf(fetch, { largestBatch }) {
  if (largestBatch?.by !== 'proxy') return createClient({ key: KEY, fetch });
  const proxy = createProxy({ key: KEY, services: ['geocode'], maxItems: largestBatch.rows, fetch });
  return createClient({ baseUrl: 'https://shop.test', fetch: (request) => proxy(request) });
}

async function play(world) {
  const items = texts(world.size);
  const server = serverOf(world);
  const stop = new AbortController();
  const startedAt = Date.now();
  if (world.stopsAt !== null) setTimeout(() => stop.abort(), world.stopsAt);
  const rows = await settle(clientOf(server.fetch, world).geocode(items).stopSignal(stop.signal).go());
  const stoppedAt = stop.signal.aborted ? startedAt + world.stopsAt : Infinity;
  vi.clearAllTimers();
  const isDead = world.down?.ms === Infinity || world.down?.trouble === 'noCredit';
  return { ...server, world, items, rows, startedAt, stoppedAt, endedAt: Date.now(), isDead };
}

const rowsIn = (calls) => calls.flatMap(({ items }) => items);

const promises = {
  truth({ items, rows, log, isBad, world }) {
    const sent = new Set(rowsIn(log));
    const answered = new Set(rowsIn(log.filter((call) => call.isAnswered)));
    for (const [at, text] of items.entries()) {
      const { error, 0: place } = rows[at];
      if (answered.has(text) && !isBad(text)) expect(place?.id).toBe(text);
      else expect(error.retryable).toBeTypeOf('boolean');
      if (error?.body?.message)
        expect([error.body.message, error.status]).toEqual([`No ${text}`, world.bad.status]);
      if (!sent.has(text)) expect([error.notSent, error.message.slice(0, 8)]).toEqual([true, 'Not sent']);
      if (answered.has(text)) expect(error?.notSent).toBeUndefined();
    }
  },

  progress({ items, rows, isBad, isDead, stoppedAt }) {
    if (isDead || stoppedAt < Infinity) return;
    expect(items.filter((_, at) => rows[at].error)).toEqual(items.filter(isBad));
  },

  waste({ log, isBad }) {
    const good = rowsIn(log.filter((call) => call.isAnswered)).filter((text) => !isBad(text));
    expect(new Set(good).size).toBe(good.length);
    expect(rowsIn(log.filter(({ trouble }) => isBilled(trouble))).length).toBeLessThanOrEqual(600);
  },

  speed({ world: { size, down, bad, largestBatch }, startedAt, endedAt }) {
    const rounds = Math.ceil(size / (largestBatch?.rows ?? 100) / 5);
    const timeouts = largestBatch?.by === 504 ? 60_000 : 0;
    const waits = (down ? Math.min(down.ms, PATIENCE) : 0) + (bad && bad.status !== 400 ? PATIENCE : 0);
    const allowance = down || bad || largestBatch ? 20_000 : 0;
    expect(endedAt - startedAt).toBeLessThanOrEqual(
      3 * rounds * LATENCY + timeouts + 1.5 * waits + allowance,
    );
  },

  manners({ log, stoppedAt, endedAt }) {
    const sentBetween = (from, to) => log.filter(({ at }) => at > from && at < to);
    for (const { trouble, endedAt: refusedAt } of log) {
      if (trouble === 'comeBackLater') expect(sentBetween(refusedAt, refusedAt + RETRY_AFTER)).toEqual([]);
      if (trouble === 'noCredit') expect(sentBetween(refusedAt, Infinity)).toEqual([]);
    }
    expect(sentBetween(stoppedAt, Infinity)).toEqual([]);
    expect(endedAt - Math.max(stoppedAt, ...log.map((call) => call.endedAt))).toBeLessThan(1000);
  },
};

test('truth, progress, waste, speed and manners hold', () =>
  fc.assert(
    fc.asyncProperty(worlds, async (world) => {
      const run = await play(world);
      for (const check of Object.values(promises)) check(run);
    }),
    { numRuns: 120 },
  ));
