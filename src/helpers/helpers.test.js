import { describe, expect, test } from 'vitest';
import {
  echo,
  failureOf,
  fakeApi,
  found,
  json,
  pause,
  queryOf,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';
import { paginate, toGeoJSON, typeahead, unitFormatConverter } from '../index.ts';

describe('paginate', () => {
  async function ids(chain) {
    const all = [];
    for await (const { id } of paginate(chain)) all.push(id);
    return all;
  }
  const offsetOf = ({ url }) => Number(url.searchParams.get('ofs'));

  test('gives each id once, stops at a short page, and leaves the chain alone', async () => {
    const { tomtom, requests } = fakeApi((_, index) => [found('a', 'b'), found('b', 'c'), found('d')][index]);
    const chain = tomtom.fuzzySearch({ query: 'x', limit: 2 });
    expect(await ids(chain)).toEqual(['a', 'b', 'c', 'd']);
    expect([requests.map(offsetOf), chain.offset()]).toEqual([[0, 2, 4], undefined]);
  });

  test("stops at the API's last offset", async () => {
    const { tomtom } = fakeApi((request) =>
      found(...Array.from({ length: 100 }, (_, i) => offsetOf(request) + i)),
    );
    expect(await ids(tomtom.fuzzySearch({ query: 'x', limit: 100 }))).toHaveLength(2000);
  });

  test('refuses a chain without offset', () => {
    expect(() => paginate(fakeApi().tomtom.geometrySearch())).toThrow('has offset');
  });
});

describe('typeahead', () => {
  test('waits for a pause, and skips short text', async () => {
    useFakeClock();
    const { tomtom, requests } = fakeApi();
    const suggest = typeahead(tomtom.fuzzySearch(), { minLength: 2 });
    expect(await suggest('p')).toEqual([]);
    await settle(Promise.all(['pi', 'piz', 'pizz'].map(suggest)));
    expect(requests.map(({ url }) => [queryOf(url.pathname), url.searchParams.get('typeahead')])).toEqual([
      ['pizz', 'true'],
    ]);
  });

  test('delivers only the newest when replies arrive out of order', async () => {
    useFakeClock();
    const { tomtom, requests } = fakeApi((request, index) =>
      pause(index ? 10 : 1000).then(() => echo(request)),
    );
    const suggest = typeahead(tomtom.fuzzySearch(), { delay: 0 });
    const older = suggest('old');
    await settle(pause(50));
    const answers = await settle(Promise.all([older, suggest('new')]));
    expect(answers.map(([{ id }]) => id)).toEqual(['new', 'new']);
    expect(requests[0].signal.aborted).toBe(true);
  });

  test('rejects for whoever listens, and is no unhandled rejection for those who do not', async () => {
    const suggest = typeahead(fakeApi(() => json({}, 400)).tomtom.fuzzySearch(), { delay: 0 });
    void suggest('ignored');
    expect((await failureOf(suggest('heard'))).status).toBe(400);
    void suggest('ignored too');
    await pause(20);
  });
});

test("toGeoJSON takes results, a reverse result or a batch, and leaves out a batch's failures", () => {
  const [place, address] = [{ position: { lat: 1, lon: 2 } }, { position: '3,4' }];
  expect(toGeoJSON([[place], { error: new Error() }, undefined, address])).toEqual({
    type: 'FeatureCollection',
    features: [
      { type: 'Feature', geometry: { type: 'Point', coordinates: [2, 1] }, properties: place },
      { type: 'Feature', geometry: { type: 'Point', coordinates: [4, 3] }, properties: address },
    ],
  });
});

test('unitFormatConverter rolls over into the next unit', () => {
  const { formatDistance, formatTime } = unitFormatConverter;
  expect([0, 85.4, 999.6, 1250, 123_456].map((metres) => formatDistance(metres))).toEqual([
    '0 m',
    '85 m',
    '1 km',
    '1.3 km',
    '123 km',
  ]);
  expect([85, 10_000].map((metres) => formatDistance(metres, 'imperial'))).toEqual(['279 ft', '6.2 mi']);
  expect([59, 59.6, 90, 3599.9, 3720].map(formatTime)).toEqual([
    '59 s',
    '1:00 min',
    '1:30 min',
    '1:00 h',
    '1:02 h',
  ]);
});
