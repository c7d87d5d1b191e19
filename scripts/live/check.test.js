import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import * as services from '../../services/index.ts';
import { CALLS } from './calls.ts';
import { checkApi, toTable } from './check.ts';
import { sandboxTarget } from './sandbox-target.ts';

const checksThat = (wanted, rows) => rows.filter(({ verdict }) => verdict === wanted);

test('it calls every service', () => expect(Object.keys(CALLS).sort()).toEqual(Object.keys(services).sort()));

test('the sandbox passes wherever it has data', async () => {
  const { rows, requests } = await checkApi(sandboxTarget);
  expect(checksThat('DIFFERS', rows)).toEqual([]);
  expect(checksThat('holds', rows).length).toBeGreaterThanOrEqual(38);
  expect(requests).toBeLessThan(70);
});

/** By the part of a URL: how its reply is changed. */
const PLANTED = {
  '/search/teatro.json': (json) => (json.results[1].position.lat = '-34.9'),
  '/structuredGeocode': (json) => delete json.results[0].address,
  '/categorySearch/': (json) => (json.results[0].type = 'Venue'),
  '/poiCategories': (json) => (json.poiCategories = { moved: sandboxTarget.key }),
  computeBestOrder: (json) =>
    json.optimizedWaypoints.forEach((stop, at) => (stop.optimizedIndex = [2, 0, 1][at])),
  'routeRepresentation=polyline': (json) => json.routes[0].legs[1].points.shift(),
  '/routing/1/batch': (json) => (json.batchItems[0].statusCode = 403),
  'ofs=100': (json) => (json.results = []),
  '/places/discover': (json) => json.results.forEach(({ address }) => (address.zip = '11000')),
  // It never ends, and must not spend more than its share.
  '/async/': (json) => (json.state = 'Submitted'),
};

test('each planted difference is reported, in at most 75 requests, and the table holds no key', async () => {
  const realTimeout = setTimeout;
  // The pauses between polls are cut short; the deadlines of requests are longer, and stay.
  vi.stubGlobal('setTimeout', (run, ms) => realTimeout(run, ms <= 5000 ? 0 : ms));
  let sent = 0;
  async function fetch(request) {
    sent++;
    const reply = await sandboxTarget.fetch(request);
    const plant = PLANTED[Object.keys(PLANTED).find((part) => request.url.includes(part))];
    if (request.headers.get('access-control-request-headers') === 'session-id')
      reply.headers.set('access-control-allow-headers', 'attributes');
    if (!plant || request.method === 'OPTIONS') return reply;
    const json = await reply.json();
    plant(json);
    return Response.json(json);
  }
  const { rows } = await checkApi({ ...sandboxTarget, fetch });
  expect(checksThat('DIFFERS', rows).map(({ check, detail }) => `${check.split(' ')[0]}: ${detail}`)).toEqual(
    [
      'fuzzySearch: result[].position.lat is string',
      'categorySearch: result[].type is "Venue"',
      'poiCategories: it answered 200',
      'structuredGeocode: result[].address is missing',
      'An: the points differ',
      'optimizedIndex: the order reads as 0, 3, 1, 2, 4',
      'This: the items got 403',
      'A: the page is empty, so paginate ends at 100',
      'A: it does not allow session-id',
      'A: it has zip',
    ],
  );
  expect(rows.find(({ check }) => check.includes('matrix job')).detail).toBe('all 75 requests were spent');
  expect([sent, toTable(rows).includes(sandboxTarget.key)]).toEqual([75, false]);
});

test('with no key it says what it would spend, and sends nothing', () => {
  const noNetwork = 'data:text/javascript,globalThis.fetch = () => process.exit(9)';
  const output = execFileSync(
    process.execPath,
    ['--import', noNetwork, '--import', 'tsx', 'scripts/live/index.ts'],
    {
      env: { ...process.env, TOMTOM_KEY: '' },
      encoding: 'utf8',
    },
  );
  expect(output).toMatch(/^Nothing was sent[^]*at most 75 requests/);
});
