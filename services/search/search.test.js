import { expect, test } from 'vitest';
import { fakeApi, found, paramsOf } from '../../testing/fake-api.js';

const answering = (reply) => fakeApi(() => reply).tomtom;

test('only what was set is sent', () => {
  expect(paramsOf(answering().fuzzySearch({ query: 'a', protocol: 'https', unwrapBbox: true }))).toEqual({});
});

test('results are an array with a summary that loops do not see', async () => {
  const places = await answering(found('a')).fuzzySearch({ query: 'a' }).go();
  expect([Object.keys(places), places.summary]).toEqual([['0'], { totalResults: 1 }]);
});

test('bestResult overrides limit and offset, and gives the result bare or undefined', async () => {
  const best = (reply) => answering(reply).fuzzySearch({ query: 'a', limit: 9, offset: 9, bestResult: true });
  expect(paramsOf(best())).toEqual({ limit: '1' });
  expect([(await best(found('a')).go()).id, await best(found()).go()]).toEqual(['a', undefined]);
});

test('reverse geocoding gives the first address, or with a limit above 1 the array', async () => {
  const chain = answering({ addresses: [{ id: 'a' }] }).reverseGeocode({ position: [1, 2] });
  expect([await chain.go(), await chain.limit(2).go()]).toEqual([{ id: 'a' }, [{ id: 'a' }]]);
});

test('a blank query needs a category or a brand', () => {
  const chain = answering().poiSearch({ query: ' ' });
  expect(() => chain.toRequest()).toThrow('query is missing or empty');
  expect(chain.categorySet('7315, 9376').toRequest().url).toContain(
    '/poiSearch/.json?categorySet=7315,9376&',
  );
});

test('a radius is rounded, and needs a centre', () => {
  const chain = answering().geocode({ query: 'a', radius: 99.6 });
  expect(() => chain.toRequest()).toThrow('radius needs center');
  expect(paramsOf(chain.center([0, 0]))).toEqual({ lat: '0', lon: '0', radius: '100' });
});

test('a box across the antimeridian is two searches, merged by score', async () => {
  const scored = (...scores) => ({
    summary: { totalResults: 3 },
    results: scores.map((score) => ({ id: `${score}`, score })),
  });
  const { tomtom, requests } = fakeApi((_, index) => (index % 2 ? scored(8, 7, 2) : scored(9, 7, 1)));
  const chain = tomtom.fuzzySearch({ query: 'a', boundingBox: [170, -20, -170, -10], limit: 3 });
  expect((await chain.go()).map(({ score }) => score)).toEqual([9, 8, 7]);
  expect(requests.map(({ url }) => url.searchParams.get('topLeft'))).toEqual(['-10,170', '-10,-180']);
  expect((await chain.offset(3).go()).map(({ score }) => score)).toEqual([2, 1]);
});

test('a GeoJSON polygon is a geometry list, latitude first and not closed', () => {
  const geometry = {
    type: 'Polygon',
    coordinates: [
      [
        [1, 2],
        [3, 4],
        [5, 1e-7],
        [1, 2],
      ],
    ],
  };
  const { method, body } = answering()
    .geometrySearch({ query: 'a', geometryList: { type: 'Feature', geometry } })
    .toRequest();
  expect([method, body]).toEqual([
    'POST',
    { geometryList: [{ type: 'POLYGON', vertices: ['2,1', '4,3', '0.0000001,5'] }] },
  ]);
});

test('a number in a body has no exponent', async () => {
  const { tomtom, requests } = fakeApi(() => found());
  await tomtom
    .alongRouteSearch({
      query: 'a',
      maxDetourTime: 1,
      route: [
        [1e-7, -5e-7],
        [1, 1],
      ],
    })
    .go();
  expect(requests[0].text).toContain('{"lat":0.0000001,"lon":-0.0000005}');
});
