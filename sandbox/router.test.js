import { expect, test } from 'vitest';
import { failureOf } from '../testing/fake-api.js';
import { STADIUM, THEATRE, useSandbox } from '../testing/sandbox.js';

const tomtom = useSandbox();
const locations = [THEATRE, STADIUM];

async function call(path, body) {
  const url = `https://api.tomtom.com${path}${path.includes('?') ? '&' : '?'}key=k`;
  const response = await fetch(
    url,
    body && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) },
  );
  return [response.status, await response.json()];
}
const matrixOf = (rows, columns) => {
  const side = (length) => Array.from({ length }, () => ({ point: { latitude: -34.9, longitude: -56.16 } }));
  return { origins: side(rows), destinations: side(columns) };
};

test.each([
  ['trafficIncidents', { ids: 'a' }, 'no traffic data'],
  ['trafficFlowSegmentData', { point: THEATRE }, 'no traffic data'],
  ['evChargingAvailability', { chargingAvailability: 'a' }, 'chargers'],
  ['additionalData', { geometries: 'a' }, 'outlines'],
  ['fuzzySearch', { query: 'a', openingHours: 'nextSevenDays' }, 'openingHours'],
  ['routing', { locations, travelMode: 'bus' }, 'travelMode=bus'],
  ['routing', { locations, routeType: 'eco' }, 'routeType=eco'],
  ['routing', { locations, sectionType: 'toll' }, 'sectionType=toll'],
  ['routing', { locations, avoidVignette: 'AUT' }, 'avoidVignette'],
  ['matrixRouting', { origins: locations, destinations: locations, params: { novel: 1 } }, 'novel=1'],
])('%s case %# is a 501 with a reason', async (service, options, reason) => {
  const { status, message } = await failureOf(tomtom[service](options).go());
  expect([status, message]).toEqual([501, expect.stringContaining(reason)]);
});

test.each([
  ['/search/2/search/a.json?limit=101', undefined, 400, 'BadRequest'],
  ['/search/2/search/a.json?ofs=1901', undefined, 400, 'BadRequest'],
  ['/search/2/search/%E0.json', undefined, 400, 'BadRequest'],
  ['/search/2/autocomplete/a.json', undefined, 400, 'BadRequest'],
  ['/search/2/reverseGeocode/95,4.json', undefined, 400, 'BadRequest'],
  ['/search/2/geometrySearch/a.json', '{', 400, 'BadRequest'],
  [
    '/search/2/batch/sync.json',
    { batchItems: Array.from({ length: 101 }, () => ({ query: '/search/a.json' })) },
    400,
    'BadRequest',
  ],
  ['/search/2/batch/sync.json', undefined, 405, 'MethodNotAllowed'],
  ['/search/2/nothing', undefined, 404, 'NotFound'],
  [`/routing/1/calculateRoute/${'1,2:'.repeat(152)}1,2/json`, undefined, 400, 'BAD_INPUT'],
  ['/routing/1/calculateRoute/1,2:3,4/json?departAt=2001-01-01T00:00:00', undefined, 400, 'BAD_INPUT'],
  ['/routing/matrix/2', matrixOf(15, 15), 400, 'BAD_REQUEST'],
  ['/routing/matrix/2/async/none/result', undefined, 404, 'MATRIX_NOT_FOUND'],
])("request %# gets the API's error", async (path, body, status, code) => {
  expect(await call(path, body)).toMatchObject([status, { detailedError: { code } }]);
});

test('a request without a key gets 401', async () => {
  expect((await fetch('https://api.tomtom.com/search/2/search/a.json')).status).toBe(401);
});

test('a matrix job that is too large is accepted, and then fails', async () => {
  const [status, { jobId }] = await call('/routing/matrix/2/async', matrixOf(51, 50));
  expect(status).toBe(202);
  expect(await call(`/routing/matrix/2/async/${jobId}`)).toMatchObject([200, { state: 'Failed' }]);
});

test('a batch answers each item as the single call does', async () => {
  const items = [
    { query: 'pizza/pasta #1' },
    { query: 'Bulevar España 2603' },
    { query: 'a', mapcodes: 'Local' },
  ];
  const results = await tomtom.fuzzySearch(items).go();
  expect(results[0]).toEqual(await tomtom.fuzzySearch(items[0]).go());
  expect([results[1][0].type, results[2].error.status]).toEqual(['Point Address', 501]);
});
