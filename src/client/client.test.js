import { describe, expect, test } from 'vitest';
import { failureOf, fakeApi, paramsOf } from '../../testing/fake-api.js';
import * as waychain from '../../entry/index.ts';

const { createClient, default: tomtom } = waychain;
const urlOf = (client) => client.geocode({ query: 'a' }).toRequest().url;
const keyOf = (chain) => new URL(chain.toRequest().url).searchParams.get('key');

test('the namespace and the named exports are the same, and share a configuration', () => {
  expect(Object.keys(tomtom).sort()).toEqual(
    Object.keys(waychain)
      .filter((name) => name !== 'default')
      .sort(),
  );
  tomtom.key('one');
  expect(keyOf(waychain.geocode({ query: 'a' }))).toBe('one');
  waychain.configure({ key: 'two' });
  expect(keyOf(tomtom.geocode({ query: 'a' }))).toBe('two');
  expect(() => urlOf(createClient())).toThrow('key is missing');
});

test("a chain's key beats its API's, which beats the general one", () => {
  const client = createClient({ key: 'general' });
  client.searchKey('search');
  client.trafficKey('traffic');
  const chains = [
    client.geocode({ query: 'a', key: 'own' }),
    client.geocode({ query: 'a' }),
    client.trafficIncidents({ ids: 'a' }),
    client.routing({ locations: '1,2:3,4' }),
  ];
  expect(chains.map(keyOf)).toEqual(['own', 'search', 'traffic', 'general']);
  client.routingKey('routing');
  expect(keyOf(chains[3])).toBe('routing');
});

describe('configure', () => {
  test('sets only what it names, and null brings back the default', () => {
    const client = createClient({ key: 'k', baseUrl: '/maps/' });
    client.configure({ key: null });
    expect(urlOf(client)).toBe('/maps/search/2/geocode/a.json');
    client.configure({ key: 'k', baseUrl: null });
    expect(urlOf(client)).toBe('https://api.tomtom.com/search/2/geocode/a.json?key=k');
  });

  test("matches the language to each API's list, and leaves it out where there is none", () => {
    const client = createClient({ key: 'k', language: 'es-UY' });
    const chains = [
      client.geocode({ query: 'a' }),
      client.routing({ locations: '1,2:3,4' }),
      client.reachableRange({ origin: '1,2', timeBudgetInSec: 1 }),
    ];
    expect(chains.map((chain) => paramsOf(chain).language)).toEqual(['es-419', 'es-MX', undefined]);
  });

  test.each([
    [{ apiKey: 'k' }, 'Did you mean key?'],
    [{ timeout: -1 }, 'Invalid timeout'],
    [{ baseUrl: 'api.example.com' }, 'Invalid baseUrl'],
    [{ fetch: 1 }, 'Invalid fetch'],
    ['SECRET', /^Invalid options: expected an object$/],
    [{ key: 'SECRET\n1' }, /^Invalid key: expected an API key as plain text$/],
  ])('refuses %j', (config, message) => expect(() => createClient(config)).toThrow(message));
});

test('only a POST carries headers, the product among them', async () => {
  const { tomtom: client, requests } = fakeApi();
  client.setProductInfo('Café\r\nX: y', 2);
  await client.geocode({ query: 'a' }).go();
  await client.geocode([{ query: 'a' }]).go();
  expect(requests.map(({ headers }) => Object.fromEntries(headers))).toEqual([
    {},
    { 'content-type': 'application/json', 'tomtom-user-agent': 'Caf%C3%A9 X: y/2' },
  ]);
});

test('a missing option is a failure, not a throw', async () => {
  const { tomtom: client, requests } = fakeApi();
  expect(await failureOf(client.geocode().go())).toMatchObject({ name: 'ValidationError', option: 'query' });
  expect(requests).toEqual([]);
});

test('param adds, overrides and takes away, but is never the key', () => {
  const chain = fakeApi()
    .tomtom.geocode({ query: 'a', limit: 2 })
    .param('new', 'x&y=z')
    .param('limit', 3)
    .param('gone', 1);
  expect(paramsOf(chain.param('gone', null))).toEqual({ new: 'x&y=z', limit: '3' });
  expect(() => chain.param('key', 'k')).toThrow('other than key');
});

test('stored chains open: format 1', () => {
  const { tomtom: client } = fakeApi();
  const stored = {
    query: 'pizza',
    center: { lat: 52.37, lon: 4.89 },
    boundingBox: [4, 52, 5, 53],
    idxSet: ['POI'],
    timeout: 500,
    params: { fresh: true },
  };
  const chain = client.fuzzySearch(stored).key('own').signal(AbortSignal.abort());
  expect(chain.toJSON()).toStrictEqual(stored);
  expect(paramsOf(chain)).toEqual({
    lat: '52.37',
    lon: '4.89',
    topLeft: '53,4',
    btmRight: '52,5',
    idxSet: 'POI',
    fresh: 'true',
  });
});
