// What people try first, on every service that it can apply to.
import { describe, expect, test, vi } from 'vitest';
import { sandboxFetch } from 'waychain/sandbox';
import * as main from '../entry/index.ts';
import * as lite from '../entry/lite.ts';
import { failureOf, fakeApi, json, KEY, recordingFetch, settle, useFakeClock } from '../testing/fake-api.js';
import { attempt, sampleCall } from '../testing/option-samples.js';
import * as services from './index.ts';

const { createClient, matchQuality, toLatLon, withConfig } = main;
const NAMES = Object.keys(services);
const tomtom = createClient({ key: 'k' });
const having = (option) => NAMES.filter((name) => option in tomtom[name]());
const validCall = (client, name) => sampleCall(client[name], 'timeout').chain.timeout(null);
const messageOf = (action) => failureOf(Promise.resolve().then(action)).then(({ message }) => message);

test.each(having('query'))('%s takes text alone as its query', (name) => {
  expect(tomtom[name]('Dam 1').toJSON()).toEqual({ query: 'Dam 1' });
});

describe.each(NAMES)('%s', (name) => {
  test('awaiting its chain sends nothing, gives the chain, and warns once', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { tomtom: client, requests } = fakeApi();
    const chain = client[name]();
    expect([await chain, await chain].every((given) => given === chain)).toBe(true);
    expect([requests, warn.mock.calls]).toEqual([[], [[expect.stringMatching(`${name}.*go\\(\\)`)]]]);
  });

  test("a hint names one of its own options, and knows other clients' names", async () => {
    const MEANT = {
      address: ['query'],
      proximity: ['center', 'position'],
      waypoints: ['locations', 'destinations'],
    };
    const blank = tomtom[name]();
    for (const [other, meant] of Object.entries({ ...MEANT, zebra: [] })) {
      const hint = /Did you mean (\w+)/.exec(await messageOf(() => tomtom[name]({ [other]: 1 })))?.[1];
      expect(hint, other).toBe(meant.find((option) => option in blank));
    }
  });

  test.skipIf(name === 'matrixRouting')("a key given to withConfig wins over a product's key", () => {
    const client = createClient({ key: 'a' });
    for (const setter of ['searchKey', 'routingKey', 'trafficKey']) client[setter]('b');
    const request = withConfig(validCall(client, name), { key: 'MINE' }).toRequest();
    expect(JSON.stringify(request)).toContain('MINE');
  });

  test('onRequest hears of each attempt, without the key', async () => {
    useFakeClock();
    const reports = [];
    const config = { retries: 1, onRequest: (report) => reports.push(report) };
    const { tomtom: client, requests } = fakeApi(() => json({ message: `Down for ${KEY}` }, 503), config);
    await failureOf(settle(validCall(client, name).go()));
    const report = {
      service: name,
      status: 503,
      ms: expect.any(Number),
      billed: 0,
      error: expect.any(Error),
    };
    expect(reports).toEqual(requests.map(() => report));
    expect(requests.length).toBeGreaterThan(1);
    expect(JSON.stringify(reports.map(({ error }) => error.message).concat(reports))).not.toContain(KEY);
  });

  test('a fetch that takes no global Request is named as the cause', async () => {
    const fetch = async (request) => Response.json(new URL(`${request}`));
    const error = await failureOf(validCall(createClient({ key: 'k', fetch }), name).go());
    expect(error).toMatchObject({ name: 'ValidationError', option: 'fetch' });
  });

  test.skipIf(name === 'matrixRouting')(
    'waychain/lite makes the same request, and names waychain for an array',
    async () => {
      const chain = validCall(tomtom, name);
      expect(lite[name](chain.toJSON()).key('k').toRequest()).toEqual(chain.toRequest());
      if (attempt(() => tomtom[name]([])))
        expect(await messageOf(() => lite[name]([]))).toMatch(/waychain(?!\/)/);
    },
  );
});

test('waychain/lite shares the configuration of waychain', () => {
  lite.configure({ language: 'nl' });
  expect(main.geocode('a').key('k').toRequest().url).toContain('language=nl');
  main.configure({ language: null });
});

test.each(having('language'))("%s takes a visitor's Accept-Language", (name) => {
  const languageOf = (header) => tomtom[name]().language(header).language();
  expect(languageOf('xx-YY, en;q=0.5, fr-FR;q=0.9')).toBe(languageOf('fr-FR'));
  expect(languageOf('zh-Hant-CN')).toBe(languageOf('zh-TW'));
});

test.each(
  ['locations', 'origins', 'destinations', 'supportingPoints', 'route'].flatMap((option) =>
    having(option).map((name) => [name, option]),
  ),
)('%s names a bad point of %s by its index', async (name, option) => {
  expect(await messageOf(() => tomtom[name]({ [option]: ['1,2', '3,4', 'nowhere'] }))).toMatch(
    /index 2|\[2\]/,
  );
});

test.each([
  'postalAddress',
  'matchQuality',
  'toLatLon',
  'toGeoJSON',
  'routeStops',
  'routeSteps',
  'routeProgress',
  'stopOrder',
])('%s names a forgotten go() or await', async (helper) => {
  expect(await messageOf(() => main[helper](tomtom.geocode('a')))).toContain('go()');
  expect(await messageOf(() => main[helper](Promise.resolve()))).toContain('await');
});

test('billed counts a call, each different row of a batch, and a matrix by its formula', async () => {
  const bills = [];
  const client = createClient({ fetch: sandboxFetch, onRequest: ({ billed }) => bills.push(billed) });
  const line = (length, lat) => Array.from({ length }, (_, at) => [lat, -56.19 + at / 1000]);
  await client.geocode('Colonia 1329').go();
  await client.geocode(['Colonia 1200', 'Colonia 1300', 'Colonia 1200']).go();
  await client.matrixRouting({ origins: line(7, -34.9), destinations: line(8, -34.905) }).go();
  expect(bills).toEqual([1, 2, 40]);
});

test('toLatLon gives the same point for a result of either search', async () => {
  const client = createClient({ fetch: sandboxFetch });
  const [classic] = await client.fuzzySearch('Teatro Solís').go();
  const [suggestion] = await client.suggestPlaces('Teatro Solís').go();
  const place = await client.placeDetails({ place: suggestion }).go();
  expect([toLatLon(classic), toLatLon(place)]).toEqual([classic.position, classic.position]);
});

test.each([
  [{ type: 'Point Address', matchConfidence: { score: 1 } }, 'exact'],
  [[{ type: 'Address Range' }], 'interpolated'],
  [{ type: 'Street' }, 'street'],
  [{ type: 'Geography' }, 'area'],
  [{ type: 'Point Address', matchConfidence: { score: 0.6 } }, 'doubtful'],
  [{ type: 'Something new' }, 'doubtful'],
  [{ error: new Error() }, 'none'],
  [[], 'none'],
  [undefined, 'none'],
])('the quality of %j is %s', (row, quality) => expect(matchQuality(row)).toBe(quality));

test('a password in baseUrl is refused, and not repeated', async () => {
  const message = await messageOf(() => createClient({ baseUrl: 'https://me:hunter2@maps.test' }));
  expect([message.includes('baseUrl'), message.includes('hunter2')]).toEqual([true, false]);
});

describe.each(having('vehicleWeight'))('%s', (name) => {
  test.each([
    ['vehicleWeight', 40, 40_000, 'tonnes'],
    ['vehicleHeight', 400, 4, 'centimetres'],
  ])('refuses a truck whose %s is %i', (option, wrong, right, unit) => {
    const truck = validCall(tomtom, name).travelMode('truck');
    if (!(option in truck)) return;
    expect(() => truck.set({ [option]: wrong }).toRequest()).toThrow(unit);
    expect(JSON.stringify(truck.set({ [option]: right }).toRequest())).toContain(`${right}`);
  });
});

test.each(having('departAt'))('%s sends a departure that passed while it waited as now', async (name) => {
  useFakeClock();
  const { fetch, requests } = recordingFetch((_, index) =>
    json({}, index ? 400 : 429, { 'retry-after': '9' }),
  );
  const chain = validCall(createClient({ key: 'k', fetch }), name).departAt(Date.now() + 3000);
  await Promise.allSettled([settle(chain.go())]);
  const isNow = ({ url, text }) => /departAt(=|":")now/.test(url + text);
  expect(requests.slice(0, 2).map(isNow)).toEqual([false, true]);
});
