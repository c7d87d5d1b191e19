import { describe, expect, test } from 'vitest';
import {
  echo,
  failureOf,
  fakeApi,
  found,
  json,
  never,
  pause,
  queryOf,
  settle,
  useFakeClock,
} from '../../testing/fake-api.js';
import {
  createClient,
  geocode,
  onClientOf,
  paginate,
  toGeoJSON,
  typeahead,
  unitFormatConverter,
} from '../../entry/index.ts';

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

  test('goes on after a short page while totalResults says that there are more', async () => {
    const pages = [found('a'), found('b', 'c'), found('d')];
    const { tomtom } = fakeApi((_, index) => ({ ...pages[index], summary: { totalResults: 5 } }));
    expect(await ids(tomtom.fuzzySearch({ query: 'x', limit: 2 }))).toEqual(['a', 'b', 'c', 'd']);
  });

  test('ends at a page with nothing new', async () => {
    const { tomtom, requests } = fakeApi(() => found('a', 'b'));
    expect([await ids(tomtom.fuzzySearch({ query: 'x', limit: 2 })), requests.length]).toEqual([
      ['a', 'b'],
      2,
    ]);
  });

  test("stops at the API's last offset", async () => {
    const { tomtom } = fakeApi((request) =>
      found(...Array.from({ length: 100 }, (_, i) => offsetOf(request) + i)),
    );
    expect(await ids(tomtom.fuzzySearch({ query: 'x', limit: 100 }))).toHaveLength(2000);
  });

  test('starts afresh for each loop', async () => {
    const { tomtom } = fakeApi((request) => [found('a'), found('b'), found()][offsetOf(request)]);
    const places = paginate(tomtom.fuzzySearch({ query: 'x', limit: 1 }));
    const seen = [];
    for (const loop of [places, places]) for await (const { id } of loop) seen.push(id);
    expect(seen).toEqual(['a', 'b', 'a', 'b']);
  });

  const PACIFIC = { query: 'x', boundingBox: [170, -20, -170, -10], limit: 2 };
  const isWest = ({ url }) => url.searchParams.get('topLeft') === '-10,170';

  test('pages each half across the antimeridian by itself, and merges them by score', async () => {
    const { tomtom, requests } = fakeApi((request) => {
      const scores = (isWest(request) ? [9, 6, 5] : [8, 7, 4, 3, 2]).slice(offsetOf(request)).slice(0, 2);
      return { results: scores.map((score) => ({ id: score, score })) };
    });
    expect(await ids(tomtom.fuzzySearch(PACIFIC))).toEqual([9, 8, 7, 6, 5, 4, 3, 2]);
    expect(requests).toHaveLength(5);
    expect(await ids(tomtom.fuzzySearch(PACIFIC).offset(5))).toEqual([4, 3, 2]);
  });

  test.each([ids, (chain) => chain.go()])(
    'aborts one half when the other fails, as a single search does: %#',
    async (run) => {
      const { tomtom, requests } = fakeApi((request) => (isWest(request) ? never() : json({}, 400)));
      expect((await failureOf(run(tomtom.fuzzySearch(PACIFIC)))).status).toBe(400);
      await new Promise(setImmediate);
      expect(requests.find(isWest).signal.aborted).toBe(true);
    },
  );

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

  test('does not send again what is on its way, unless the options have changed', async () => {
    useFakeClock();
    const { tomtom, requests } = fakeApi((request) => pause(1000).then(() => echo(request)));
    const chain = tomtom.fuzzySearch().limit(3);
    const suggest = typeahead(chain, { delay: 0 });
    const answers = [];
    for (const step of [() => suggest('a'), () => suggest('a '), () => chain.limit(7) && suggest('a')]) {
      answers.push(step());
      await settle(pause(50));
    }
    expect(await settle(Promise.all(answers))).toHaveLength(3);
    expect(requests.map(({ url }) => url.searchParams.get('limit'))).toEqual(['3', '7']);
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

test("onClientOf gives a service of the chain's own client", () => {
  const own = createClient({ baseUrl: 'https://own.test' });
  expect(onClientOf(own.fuzzySearch().clone(), geocode)().query('a').toRequest().url).toBe(
    'https://own.test/search/2/geocode/a.json',
  );
  expect(() => onClientOf({}, geocode)).toThrow('chain must be');
});
