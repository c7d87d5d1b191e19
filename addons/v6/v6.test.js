import { beforeEach, describe, expect, test, vi } from 'vitest';
import { configure } from '../../entry/index.ts';
import { echo, failureOf, json, recordingFetch, settle, useFakeClock } from '../../testing/fake-api.js';
import { rateLimits } from '../../testing/rate-limits.ts';
import { services } from './index.ts';

beforeEach(useFakeClock);

let keys = 0;
let key;

function answering(answer) {
  const { fetch, requests } = recordingFetch(answer);
  configure({ fetch });
  // A lane of its own for each test.
  key = `key${++keys}`;
  return requests;
}

const at = (longitude, latitude) => ({ latitude, longitude });
const sentBy = async (name, options) => {
  const requests = answering(() => json({}, 400));
  await Promise.allSettled([settle(services[name]({ key, ...options }))]);
  return decodeURIComponent(requests[0].url.href + requests[0].text);
};

describe('pairs are longitude first', () => {
  test.each([
    [[4, 52]],
    [['4', '52']],
    ['4,52'],
    ['4 52'],
    ['52N 4E'],
    [{ lng: 4, lat: 52 }],
    [{ x: 4, y: 52 }],
  ])('in the point %j', async (position) =>
    expect(await sentBy('reverseGeocode', { position: Object.freeze(position) })).toContain('/52,4.json'),
  );

  test.each([
    ['calculateRoute', { locations: '4,52:circle(4.1,52.1,50):5,53' }, '/52,4:circle(52.1,4.1,50):53,5/'],
    [
      'calculateRoute',
      {
        locations: [[4, 52], '5,53'],
        avoidAreas: [
          [
            [4, 52],
            [5, 53],
          ],
        ],
      },
      '"southWestCorner":{"latitude":52,',
    ],
    [
      'calculateRoute',
      {
        locations: '4,52:5,53',
        avoidAreas: [
          [4, 52],
          [5, 53],
        ],
      },
      '"southWestCorner":{"latitude":52,',
    ],
    [
      'fuzzySearch',
      {
        query: 'a',
        boundingBox: [
          [4, 52],
          [5, 53],
        ],
      },
      'topLeft=53,4&btmRight=52,5',
    ],
    ['fuzzySearch', { query: 'a', boundingBox: '4,52,5,53' }, 'topLeft=53,4&btmRight=52,5'],
    [
      'geometrySearch',
      { query: 'a', geometryList: [{ type: 'CIRCLE', position: '4,52', radius: 9 }] },
      '"position":"52,4"',
    ],
    [
      'matrixRouting',
      { origins: [{ point: [4, 52] }], destinations: [5, 53] },
      '52,"longitude":4}}],"destinations":[{"point":{"latitude":53',
    ],
  ])('in case %# of %s', async (name, options, sent) => expect(await sentBy(name, options)).toContain(sent));
});

test('an unknown option is dropped with one warning, and an idle radius with none', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const options = { query: 'a', lenguage: 'it', go: 1, radius: 500, trackingId: 'x', limit: undefined };
  for (const given of [options, { batchItems: [options] }])
    expect(await sentBy('geocode', given)).not.toMatch(/lenguage|radius|x/);
  expect(warn.mock.calls.map(([text]) => /option (\w+)/.exec(text)[1])).toEqual(['lenguage', 'go']);
});

test('a route has legs of { lng, lat }, and its GeoJSON', async () => {
  const legs = [
    { summary: { n: 1 }, points: [at(4, 52)] },
    { summary: { n: 2 }, points: [at(5, 53)] },
  ];
  answering(() => ({ routes: [{ legs, guidance: { instructions: [{ point: at(4, 52) }] } }] }));
  const response = await services.calculateRoute({ key, locations: '4,52:5,53' });
  expect(structuredClone(response).routes).toEqual([
    {
      legs: [
        { summary: { n: 1 }, points: [{ lng: 4, lat: 52 }] },
        { summary: { n: 2 }, points: [{ lng: 5, lat: 53 }] },
      ],
      guidance: { instructions: [{ point: { lng: 4, lat: 52 } }] },
    },
  ]);
  expect(response.toGeoJson().features[0].properties.guidance.instructions).toEqual([{ point: at(4, 52) }]);
});

const box = { northEast: '53,5', southWest: '52,4' };
const place = { id: 'a', position: { lat: 52, lon: 4 } };
const position = { lng: 4, lat: 52 };

test.each([
  ['reverseGeocode', { position }, { addresses: [] }, { addresses: [] }],
  [
    'crossStreetLookup',
    { position },
    { addresses: [{ position: '52,4', address: { boundingBox: box } }] },
    { addresses: [{ position, address: { boundingBox: { southWest: position } } }] },
  ],
  ['geocode', { query: 'a', bestResult: true }, { results: [place] }, { id: 'a', position }],
  ['placeById', { entityId: 'a' }, { results: [place] }, { results: [{ position }] }],
  ['poiCategories', {}, { poiCategories: [{ id: 1 }] }, { poiCategories: [{ id: 1 }] }],
  ['incidentDetailsV5', { ids: 'a' }, { incidents: [{ id: 1 }] }, { incidents: [{ id: 1 }] }],
  [
    'calculateReachableRange',
    { origin: position, timeBudgetInSec: 9 },
    { reachableRange: { center: at(4, 52), boundary: [at(4, 52), at(5, 53)] } },
    { reachableRange: { center: position, boundary: [position, { lng: 5, lat: 53 }] } },
  ],
])("%s gives v6's shape", async (name, options, reply, shape) => {
  answering(() => reply);
  expect(await services[name]({ key, ...options })).toMatchObject(shape);
});

test("one call gives v6's shape, and through go() v5's, of a matrix and of a batch", async () => {
  const data = [{ originIndex: 0, destinationIndex: 0, routeSummary: { lengthInMeters: 1 } }];
  const requests = answering((request) => (request.body.origins ? { data } : echo(request)));
  const matrix = services.matrixRouting({ key, origins: [position], destinations: [position, [5, 53]] });
  const cells = [{ routeSummary: { lengthInMeters: 1 } }, { error: { name: 'ApiError' } }];
  expect(await settle(matrix)).toMatchObject({
    matrix: [
      [
        { statusCode: 200, response: cells[0] },
        { statusCode: 400, response: cells[1] },
      ],
    ],
  });
  expect(await matrix.go()).toMatchObject([cells]);

  const batch = services.geocode({ key, batchMode: 'async', batchItems: [{ query: 'a', key }, {}] });
  const batchItems = [{ results: [{ id: 'a' }] }, { error: { name: 'ValidationError' } }];
  expect(await settle(batch)).toMatchObject({
    batchItems,
    summary: { successfulRequests: 1, totalRequests: 2 },
  });
  expect([await batch.go(), requests.length]).toMatchObject([batchItems, 2]);
});

test('a failure rejects with data, and is not unhandled when it is caught after go()', async () => {
  answering(() => json({ errorText: 'No' }, 400));
  expect(await failureOf(services.geocode({ key, query: 'a' }).go())).toMatchObject({
    status: 400,
    data: { errorText: 'No' },
  });
  expect((await failureOf(services.geocode({ key, limit: 0 }))).data.message).toContain('Invalid limit');
  expect(
    (await failureOf(services.geocode({ key, query: 'a' }, { abortSignal: AbortSignal.abort() }))).name,
  ).toBe('AbortError');
});

test('a burst of 50 calls at 5 a second all succeed', async () => {
  const mayPass = rateLimits['sliding window'](5);
  answering((request) => (mayPass() ? echo(request) : json({}, 429)));
  const queries = Array.from({ length: 50 }, (_, i) => `q${i}`);
  const responses = await settle(Promise.all(queries.map((query) => services.geocode({ key, query }))));
  expect(responses.map(({ results }) => results[0].id)).toEqual(queries);
});
