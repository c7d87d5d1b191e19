import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import {
  failureOf,
  fakeApi,
  inTurn,
  json,
  settle,
  throughJson,
  useFakeClock,
} from '../../../testing/fake-api.js';

beforeEach(useFakeClock);

const points = (length) => Array.from({ length }, (_, i) => [0, i / 100]);
const sized = (tomtom, rows, columns) =>
  tomtom.matrixRouting({ origins: points(rows), destinations: points(columns) });

/** Each cell names its two points, and the list comes backwards. */
const solve = ({ origins, destinations }) => ({
  data: origins
    .flatMap((from, originIndex) =>
      destinations.map((to, destinationIndex) => ({
        originIndex,
        destinationIndex,
        routeSummary: `${from.point.longitude}>${to.point.longitude}`,
      })),
    )
    .reverse(),
});

function matrixApi(isBad = () => false, fault = () => {}) {
  const jobs = [];
  return fakeApi((request, index) => {
    const { url, body } = request;
    const failure = fault(request, index);
    if (failure) return failure;
    const [, job, result] = /async(?:\/(\d+))?(\/result)?$/.exec(url.pathname) ?? [];
    if (body)
      return url.pathname.endsWith('async')
        ? json({ jobId: `${jobs.push({ body, polls: 0 }) - 1}` }, 202)
        : solve(body);
    if (result) return solve(jobs[job].body);
    if (isBad(job)) return { state: 'Failed', detailedError: { code: 'BAD_REQUEST', message: 'No' } };
    return { state: ['Submitted', 'Novel', 'Completed'][jobs[job].polls++] };
  });
}

test.each([
  [10, 10, ['2']],
  [101, 1, ['async']],
  [50, 50, ['async']],
  [1, 2050, ['async', 'async', '2']],
  [60, 60, ['async', 'async']],
])('a matrix of %i by %i goes out as %j, and has each cell in its place', async (rows, columns, posts) => {
  const { tomtom, requests } = matrixApi();
  const onProgress = vi.fn();
  const matrix = await settle(sized(tomtom, rows, columns).onProgress(onProgress).go());
  expect(requests.filter(({ body }) => body).map(({ url }) => url.pathname.split('/').at(-1))).toEqual(posts);
  expect(matrix).toEqual(
    points(rows).map(([, from]) => points(columns).map(([, to]) => ({ routeSummary: `${from}>${to}` }))),
  );
  expect(onProgress).toHaveBeenLastCalledWith(rows * columns, rows * columns);
});

test('a failed cell has its innermost code', async () => {
  const data = [
    {
      originIndex: 0,
      destinationIndex: 0,
      detailedError: { code: 'CELL', innerError: { code: 'NO_ROUTE_FOUND' } },
    },
  ];
  const [[cell]] = await sized(fakeApi(() => ({ data })).tomtom, 1, 1).go();
  expect(cell.error).toMatchObject({ name: 'ApiError', code: 'NO_ROUTE_FOUND' });
});

test('a failed job costs its own tile, or the call if it is the only one', async () => {
  const matrix = await settle(sized(matrixApi((job) => job === '0').tomtom, 100, 50).go());
  expect([matrix[49][49].error.code, matrix[50][0].routeSummary]).toEqual(['BAD_REQUEST', '0.5>0']);
  expect((await failureOf(settle(sized(matrixApi(() => true).tomtom, 50, 50).go()))).code).toBe(
    'BAD_REQUEST',
  );
});

test("a job's submission has its retries, though nothing has passed before", async () => {
  const once = matrixApi(undefined, (_, index) => !index && json({}, 503));
  expect((await settle(sized(once.tomtom, 20, 20).go()))[19][19].routeSummary).toBe('0.19>0.19');
  const { tomtom, requests } = fakeApi(() => json({}, 503));
  await failureOf(settle(sized(tomtom, 20, 20).go()));
  expect(requests).toHaveLength(5);
});

test('an abort ends the polling', async () => {
  const { tomtom } = fakeApi(inTurn(json({ jobId: 'a' }, 202), json({ state: 'Submitted' })));
  const stop = new AbortController();
  setTimeout(() => stop.abort(), 3000);
  const error = await failureOf(settle(sized(tomtom, 20, 20).signal(stop.signal).go()));
  expect([error.name, error.partial.length, vi.getTimerCount()]).toEqual(['AbortError', 20, 0]);
});

test('traffic(true) is live, departing now unless a time is set', () => {
  const chain = sized(fakeApi().tomtom, 1, 1).traffic(true);
  expect(chain.toRequest().body.options).toEqual({ traffic: 'live', departAt: 'now' });
  expect(chain.arriveAt('2030-01-01 09:00').toRequest().body.options).toEqual({
    traffic: 'live',
    arriveAt: '2030-01-01T09:00:00',
  });
});

test('more than 250,000 cells are refused', () => {
  expect(() => sized(fakeApi().tomtom, 501, 500).toRequest()).toThrow('250,000');
});

const tilesOf = (chain) => {
  const { others = [], ...first } = chain.toRequest();
  return [first, ...others].map(({ url, body }) => ({ isJob: url.includes('async'), ...body }));
};
const cellsOf = ({ origins, destinations }) => origins.length * destinations.length;
const billOf = (tiles) =>
  tiles.reduce(
    (sum, { origins: { length: a }, destinations: { length: b } }) =>
      sum + (a > 5 && b > 5 ? 5 * Math.max(a, b) : a * b),
    0,
  );
const posted = (requests) => requests.flatMap(({ body }) => body || []);

test.each([
  [60, 60, undefined, 600],
  [51, 51, undefined, 351],
  [30, 160, undefined, 800],
  [100, 100, undefined, 1000],
  [100, 100, 10_000, 500],
])('%i by %i, with maxCells %s, is billed %i', (rows, columns, maxCells, bill) => {
  expect(billOf(tilesOf(sized(fakeApi().tomtom, rows, columns).maxCells(maxCells)))).toBe(bill);
});

test("tiles cover each cell once, within the API's limits on size and region", () => {
  const ends = fc.uniqueArray(fc.oneof(fc.nat(200), fc.nat(1500)), {
    minLength: 1,
    maxLength: 70,
    size: 'max',
  });
  const kinds = fc.constantFrom(
    {},
    { traffic: true },
    { travelMode: 'pedestrian' },
    { routeType: 'shortest' },
  );
  const toPoints = (steps) => steps.map((step) => [step / 100, 0]);
  fc.assert(
    fc.property(ends, ends, kinds, (from, to, options) => {
      const tiles = tilesOf(
        fakeApi().tomtom.matrixRouting({ origins: toPoints(from), destinations: toPoints(to), ...options }),
      );
      const cells = tiles.flatMap(({ origins, destinations }) =>
        origins.flatMap((a) => destinations.map((b) => `${a.point.latitude} ${b.point.latitude}`)),
      );
      expect([cells.length, new Set(cells).size]).toEqual(Array(2).fill(from.length * to.length));
      for (const tile of tiles) {
        const lats = [...tile.origins, ...tile.destinations].map(({ point }) => point.latitude);
        const isWide = (Math.max(...lats) - Math.min(...lats)) * 111.2 > 400;
        expect(cellsOf(tile)).toBeLessThanOrEqual(tile.isJob ? 2500 : 100);
        if (options.routeType) expect(tile.isJob).toBe(true);
        else if (tile.options) expect(tile.isJob && isWide).toBe(false);
      }
    }),
    { numRuns: 60 },
  );
});

test('one far point does not make the near ones go in small requests', () => {
  const chain = sized(fakeApi().tomtom, 40, 40).traffic(true);
  expect(billOf(tilesOf(chain.destinations([...points(40), [20, 20]])))).toBe(240);
});

test('a cell out of the region says why', async () => {
  const data = [{ originIndex: 0, destinationIndex: 0, detailedError: { code: 'OUT_OF_REGION' } }];
  const [[cell]] = await sized(fakeApi(() => ({ data })).tomtom, 1, 1).go();
  expect(cell.error.message).toContain('400 x 400 km');
});

test('a repeated point is sent once, and onResult gets each cell with its place', async () => {
  const { tomtom, requests } = matrixApi();
  const onResult = vi.fn();
  await settle(tomtom.matrixRouting({ origins: '0,1:0,2:0,1', destinations: '0,3', onResult }).go());
  expect(cellsOf(requests[0].body)).toBe(2);
  expect(
    onResult.mock.calls.map(([{ routeSummary }, index]) => `${index.join()} ${routeSummary}`).sort(),
  ).toEqual(['0,0 1>3', '1,0 2>3', '2,0 1>3']);
});

test('a job whose polls meet an outage is polled on, and not submitted again', async () => {
  const end = Date.now() + 20_000;
  const { tomtom, requests } = matrixApi(undefined, ({ body }) => !body && Date.now() < end && json({}, 503));
  expect((await settle(sized(tomtom, 20, 20).go()))[19][19]).toEqual({ routeSummary: '0.19>0.19' });
  expect(posted(requests)).toHaveLength(1);
});

test('when the credit runs out, jobs that were paid for are collected, and resume sends the rest', async () => {
  const noCredit = () => json({ detailedError: { code: 'OVER_TRANSACTION_LIMIT' } }, 403);
  const first = matrixApi(undefined, ({ body }, index) => body && index > 1 && noCredit());
  const earlier = throughJson(await settle(sized(first.tomtom, 100, 100).go()));
  expect(earlier.flat().filter(({ error }) => error)).toHaveLength(5000);
  earlier[0][0] = { error: { name: 'ApiError', status: 200, code: 'NO_ROUTE_FOUND' } };
  earlier[0][1] = { error: { name: 'ApiError', status: 200, code: 'CELL_TIMEOUT' } };

  const { tomtom, requests } = matrixApi();
  const matrix = await settle(sized(tomtom, 100, 100).resume(earlier).go());
  expect(matrix.flat().flatMap(({ error }) => error?.code ?? [])).toEqual(['NO_ROUTE_FOUND']);
  expect(posted(requests).reduce((sum, tile) => sum + cellsOf(tile), 0)).toBe(5001);
  expect(() => sized(tomtom, 100, 99).resume(earlier).toRequest()).toThrow(
    'resume is not a matrix of 100 by 99',
  );
});

const failing = (code) => (body) => ({
  data: solve(body).data.map((cell) =>
    cell.originIndex ? { ...cell, routeSummary: undefined, detailedError: { code } } : cell,
  ),
});
const isSync = ({ url }) => url.pathname.endsWith('matrix/2');
const errorsOf = (matrix) => matrix.flat().flatMap(({ error }) => error ?? []);

test.each([
  ['a 408', () => json({}, 408), 100],
  ['CELL_TIMEOUT', failing('CELL_TIMEOUT'), 90],
])('after %s, what is missing goes as a job', async (_, reply, cells) => {
  const { tomtom, requests } = matrixApi(undefined, (request) => isSync(request) && reply(request.body));
  expect(errorsOf(await settle(sized(tomtom, 10, 10).go()))).toEqual([]);
  expect(posted(requests).map(cellsOf)).toEqual([100, cells]);
});

test('a tile that is too heavy, and too wide for a job, is halved', async () => {
  const { tomtom, requests } = matrixApi(undefined, ({ body }) => cellsOf(body) > 25 && json({}, 408));
  const far = points(10).map(([, lon]) => [40, lon]);
  expect(errorsOf(await settle(sized(tomtom, 10, 10).destinations(far).traffic(true).go()))).toEqual([]);
  expect(posted(requests).filter((body) => cellsOf(body) > 25)).toHaveLength(3);
});

test('an UNKNOWN cell goes again', async () => {
  const data = [{ originIndex: 0, destinationIndex: 0, detailedError: { code: 'UNKNOWN' } }];
  const always = fakeApi(() => ({ data }));
  expect(errorsOf(await settle(sized(always.tomtom, 1, 1).go()))).toMatchObject([{ code: 'UNKNOWN' }]);
  expect(always.requests).toHaveLength(5);
  const once = matrixApi(undefined, ({ body }, index) => !index && failing('UNKNOWN')(body));
  expect(errorsOf(await settle(sized(once.tomtom, 3, 2).go()))).toEqual([]);
  expect(posted(once.requests).map(cellsOf)).toEqual([6, 4]);
});

test('cells that fail alike share one error, also when they come from a journal', async () => {
  const { tomtom, requests } = fakeApi(({ body }) => failing('NO_ROUTE_FOUND')(body));
  const chain = sized(tomtom, 5, 5).journal(new Map());
  for (const matrix of [await settle(chain.go()), await settle(chain.go())]) {
    expect([errorsOf(matrix).length, new Set(errorsOf(matrix)).size]).toEqual([20, 1]);
  }
  expect(requests).toHaveLength(1);
});

test('while no job can be collected, only small probes follow the first five', async () => {
  const { tomtom, requests } = matrixApi(undefined, ({ body }) => !body && json({}, 503));
  expect((await failureOf(settle(sized(tomtom, 300, 300).go()))).status).toBe(503);
  expect(posted(requests).map((body) => cellsOf(body) > 50)).toEqual([
    ...Array(5).fill(true),
    ...Array(4).fill(false),
  ]);
});

test('after stopSignal, the jobs that were paid for are collected, and no more are submitted', async () => {
  const stop = new AbortController();
  const { tomtom, requests } = matrixApi(undefined, ({ body }) => (body ? undefined : stop.abort()));
  const errors = errorsOf(await settle(sized(tomtom, 150, 150).stopSignal(stop.signal).go()));
  expect([posted(requests).length, errors.length, errors[0].name]).toEqual([5, 4 * 2500, 'AbortError']);
});

test('with a journal, only the cells of new points are sent, in whatever order the points come', async () => {
  const { tomtom, requests } = matrixApi();
  const chain = sized(tomtom, 20, 20).journal(new Map());
  await settle(chain.go());
  const origins = points(21).reverse();
  expect(await settle(chain.origins(origins).go())).toEqual(
    origins.map(([, from]) => points(20).map(([, to]) => ({ routeSummary: `${from}>${to}` }))),
  );
  await settle(chain.travelMode('truck').go());
  expect(posted(requests).map(cellsOf)).toEqual([400, 20, 420]);
});

test.each([
  ['fail', (reply) => (reply.state ? { state: 'Failed' } : reply)],
  ['are forgotten', (reply) => (reply.state ? json({}, 404) : reply)],
  ['cannot be read', (reply) => (reply.data ? { wrapped: reply } : reply)],
])('when all jobs %s, five full ones are paid for', async (_, damage) => {
  const { tomtom, requests } = fakeApi(({ url, body }) =>
    body ? { jobId: 'a' } : damage(url.pathname.endsWith('result') ? { data: [] } : { state: 'Completed' }),
  );
  await failureOf(settle(sized(tomtom, 400, 400).go()));
  expect(posted(requests).filter((body) => cellsOf(body) > 50)).toHaveLength(5);
});

test('too many points are refused before any is read', () => {
  const unread = new Proxy(Array(250_001), {
    get: (list, name) => (name === '0' ? expect.unreachable() : list[name]),
  });
  expect(() => fakeApi().tomtom.matrixRouting().origins(unread)).toThrow('at most 250,000 points');
});

test('a job that gets 413 goes again in halves', async () => {
  const { tomtom } = matrixApi(undefined, ({ body }) => body && cellsOf(body) > 700 && json({}, 413));
  expect(errorsOf(await settle(sized(tomtom, 50, 50).go()))).toEqual([]);
});

test('whichever cells are known, the bill is no higher than with none', () =>
  fc.assert(
    fc.property(
      fc.nat(120),
      fc.nat(120),
      fc.integer({ min: 2, max: 150 }),
      fc.boolean(),
      (rows, columns, every, isMostlyKnown) => {
        const chain = sized(fakeApi().tomtom, rows + 2, columns + 2);
        const isKnown = (row, column) =>
          ((row * 7 + column) % every === 0) !== isMostlyKnown && row + column > 0;
        const earlier = points(rows + 2).map((_, row) =>
          points(columns + 2).map((__, column) => (isKnown(row, column) ? { routeSummary: {} } : null)),
        );
        const fullBill = billOf(tilesOf(chain));
        expect(billOf(tilesOf(chain.resume(earlier)))).toBeLessThanOrEqual(fullBill);
      },
    ),
    { numRuns: 40 },
  ));

test('scattered cells that are asked again go as the block around them', async () => {
  const diagonalFails = (body) => ({
    data: solve(body).data.map((cell) =>
      (cell.originIndex + cell.destinationIndex) % 10
        ? { ...cell, routeSummary: undefined, detailedError: { code: 'UNKNOWN' } }
        : cell,
    ),
  });
  const { tomtom, requests } = matrixApi(undefined, ({ body }, index) => !index && diagonalFails(body));
  expect(errorsOf(await settle(sized(tomtom, 10, 10).go()))).toEqual([]);
  expect(billOf(posted(requests))).toBe(100);
});

test('a cell that ran out of computing time is not kept in the journal', async () => {
  const detailedError = {
    code: 'CELL',
    innerError: { code: 'NO_ROUTE_FOUND', message: 'NO_ROUTE_FOUND: STOPPED' },
  };
  const { tomtom } = fakeApi(() => ({ data: [{ originIndex: 0, destinationIndex: 0, detailedError }] }));
  const journal = new Map();
  const [[cell]] = await settle(sized(tomtom, 1, 1).journal(journal).go());
  expect([cell.error.code, journal.size]).toEqual(['NO_ROUTE_FOUND', 0]);
});
