import { beforeEach, expect, test, vi } from 'vitest';
import { failureOf, fakeApi, inTurn, json, settle, useFakeClock } from '../../testing/fake-api.js';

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

function matrixApi(isBad = () => false) {
  const jobs = [];
  return fakeApi(({ url, body }) => {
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
  [60, 60, ['async', 'async', 'async', '2']],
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

test("a job's submission is not retried", async () => {
  const { tomtom, requests } = fakeApi(() => json({}, 503));
  await failureOf(settle(sized(tomtom, 20, 20).go()));
  expect(requests).toHaveLength(1);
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
