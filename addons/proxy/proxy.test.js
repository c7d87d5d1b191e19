import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createClient } from '../../entry/index.ts';
import * as services from '../../services/index.ts';
import { echo, failureOf, json, KEY, recordingFetch } from '../../testing/fake-api.js';
import { attempt, sampleCall } from '../../testing/option-samples.js';
import { createProxy } from './index.ts';
import { ROUTES } from './routes.ts';

const SITE = 'https://shop.test';
const SEARCH = '/search/2/geocode/a.json';
const NAMES = Object.keys(services);
const post = (body) => ({ method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) });

function mount(options, answer = echo) {
  const { fetch, requests } = recordingFetch(answer);
  const proxy = createProxy({ key: KEY, prefix: '/maps', services: ['geocode'], fetch, ...options });
  return {
    requests,
    ask: (path, init) => proxy(new Request(`${SITE}/maps${path}`, init)),
    client: createClient({ baseUrl: `${SITE}/maps`, fetch: (request) => proxy(request), retries: 0 }),
  };
}

describe('every service', () => {
  /** Each different shape of request that its options lead to, alone and in a batch. */
  function requestsOf(name) {
    const factory = createClient({ baseUrl: SITE })[name];
    const options = ['timeout', 'avoidAreas', 'ids', 'routeType'].filter((option) => option in factory());
    const chains = options.map((option) => sampleCall(factory, option).chain);
    if (name === 'routing') chains.push(factory({ locations: '1,2:circle(-3.5,4,50):5,-6' }));
    if (name === 'trafficIncidents') chains.push(factory({ ids: 'a,b,c,d,e,f' }));
    return chains
      .flatMap((chain) => [chain, attempt(() => factory([chain.timeout(null).toJSON()])) ?? []].flat())
      .map((chain) => chain.toRequest());
  }

  test('has its routes', () => expect(Object.keys(ROUTES).sort()).toEqual(NAMES.toSorted()));

  test.each(NAMES)(
    '%s passes, alone and in a batch, and naming the others does not open it',
    async (name) => {
      const own = mount({ services: [name], maxItems: 1 }, () => ({}));
      const others = mount({ services: NAMES.filter((other) => other !== name), maxItems: 1 });
      for (const { url, body } of requestsOf(name)) {
        const send = ({ ask }) => ask(url.slice(SITE.length), body && post(body));
        expect([(await send(own)).status, (await send(others)).status], url).toEqual([200, 403]);
        const sent = own.requests.at(-1);
        expect([sent.url.href.replace(/[?&]key=\w+$/, ''), sent.body || undefined]).toEqual([
          url.replace(SITE, 'https://api.tomtom.com'),
          body,
        ]);
      }
      expect(others.requests).toEqual([]);
    },
  );
});

test('a refusal names the option that would allow the call', async () => {
  const { client, requests } = mount({ services: ['geocode', 'matrixRouting'], maxCells: 3 });
  expect((await failureOf(client.fuzzySearch({ query: 'a' }).go())).message).toMatch(
    /403.*fuzzySearch.*services/,
  );
  const matrix = client.matrixRouting({ origins: '1,2:3,4', destinations: '5,6:7,8' });
  expect((await failureOf(matrix.go())).message).toMatch(/3 cells, not 4.*maxCells/);
  expect(requests).toEqual([]);
});

test.each([0, 2])('with maxItems %i, a batch of three goes as single calls', async (maxItems) => {
  const { client, requests } = mount({ maxItems });
  const items = ['Main St 5/1', '50% off...', 'c?d#e'];
  expect((await client.geocode(items).go()).map(([{ id }]) => id)).toEqual(items);
  expect(requests.every(({ body }) => (body.batchItems?.length ?? 0) <= maxItems)).toBe(true);
});

test('only what pacing and support need passes, in either direction', async () => {
  const reply = () =>
    json({ echo: KEY }, 429, { 'retry-after': '4', 'tracking-id': `id-${KEY}`, 'set-cookie': 'a=1' });
  const { ask, requests } = mount({}, reply);
  const response = await ask(`${SEARCH}?KEY=mine&limit=1&%6Bey=2`, {
    headers: { cookie: 'a=1', authorization: 'x' },
  });
  expect([response.status, await response.text(), Object.fromEntries(response.headers)]).toEqual([
    429,
    '{"echo":"***"}',
    {
      'retry-after': '4',
      'tracking-id': 'id-***',
      'cache-control': 'no-store',
      'content-type': 'application/json',
      'x-content-type-options': 'nosniff',
    },
  ]);
  expect([requests[0].url.search, [...requests[0].headers]]).toEqual([`?limit=1&key=${KEY}`, []]);
});

test.each([
  [{}, 200],
  [{ 'sec-fetch-site': 'same-origin', origin: 'https://public.test' }, 200],
  [{ origin: SITE }, 200],
  [{ origin: 'https://public.test', 'x-forwarded-host': 'public.test' }, 200],
  [{ 'sec-fetch-site': 'cross-site', origin: 'https://app.test' }, 200],
  [{ 'sec-fetch-site': 'same-site', origin: 'https://blog.shop.test' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ origin: 'https://app.test.other.test' }, 403],
  [{ origin: 'null' }, 403],
  [{ referer: 'https://other.test/page' }, 403],
])('a request with %j gets %i', async (headers, status) => {
  expect((await mount({ origins: ['https://app.test/'] }).ask(SEARCH, { headers })).status).toBe(status);
});

test.each([
  [() => true, 200],
  [async () => false, 401],
  [() => {}, 401],
  [() => new Response('Slow down', { status: 429 }), 429],
])('allow decides: %s', async (allow, status) => {
  const { ask, requests } = mount({ allow });
  expect([(await ask(SEARCH)).status, requests.length]).toEqual([status, Number(status === 200)]);
});

test.each([
  ['cannot be reached', ({ url }) => Promise.reject(new Error(url.href))],
  [
    'redirects',
    () => new Response(null, { status: 302, headers: { location: `https://other.test/?key=${KEY}` } }),
  ],
])('an upstream that %s gives 502', async (_, answer) => {
  const response = await mount({}, answer).ask(SEARCH);
  expect([response.status, response.headers.has('location'), (await response.text()).includes(KEY)]).toEqual([
    502,
    false,
    false,
  ]);
});

test('an endless body is refused before it is all read, and one that breaks off is no crash', async () => {
  const { ask, requests } = mount({ services: ['routing'] });
  const send = (source) =>
    ask('/routing/1/calculateRoute/1,2:3,4/json', {
      method: 'POST',
      body: new ReadableStream(source),
      duplex: 'half',
    });
  const cancel = vi.fn();
  expect((await send({ pull: (stream) => stream.enqueue(new Uint8Array(100_000)), cancel })).status).toBe(
    413,
  );
  expect((await send({ pull: (stream) => stream.error(new Error('Hung up')) })).status).toBe(408);
  expect([cancel.mock.calls.length, requests]).toEqual([1, []]);
});

test.each([
  [{ key: undefined }, 'key is missing'],
  [{ services: [] }, 'services must list'],
  [{ services: ['geocoding'] }, 'services has geocoding, which is none of'],
  [{ services: ['toString'] }, 'services has toString'],
  [{ prefix: 'maps' }, 'prefix must be a path'],
  [{ maxItems: -1 }, 'maxItems must be a whole number'],
  [{ maxCells: '5' }, 'maxCells must be a whole number'],
  [{ origins: ['*'] }, 'origins must list origins'],
  [{ origins: 'https://app.test' }, 'origins must list origins'],
  [{ allow: true }, 'allow must be a function'],
  [{ baseUrl: '/api' }, 'baseUrl must be a URL'],
  [{ origin: [] }, 'origin is no option'],
])('the options %j are refused: %s', (options, cause) => expect(() => mount(options)).toThrow(cause));

const PIECES = [
  '/',
  '//',
  '\\',
  '..',
  '.',
  '%2e%2e',
  '%2F',
  '%252e%252e%252f',
  '%5c',
  '..%2f',
  '..;',
  '%09',
  '%',
  '?',
  '#',
  '&key=x',
  '@other.test',
  'a',
  '1,2',
  '.json',
  '/json',
  'crossStreet',
  'search',
  'batch/sync',
  '/search/2/poiSearch/',
];
const junk = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const itemPath = fc
  .tuple(
    fc.constantFrom(
      '/geocode/',
      '/geocode/',
      '/geocode/',
      '/geocode/',
      '/reverseGeocode/',
      '/poiSearch/',
      '',
    ),
    junk,
    fc.constantFrom('.json', '.json', '.json', ''),
    fc.oneof(fc.constant(''), fc.constant('?key=x'), junk),
  )
  .map((parts) => parts.join(''));
const visit = fc.oneof(
  fc.record({
    path: itemPath.map((path) => `/search/2${path}`),
    body: fc.constantFrom(null, null, null, '{}'),
  }),
  fc.record({
    path: fc.constant('/search/2/batch/sync.json'),
    body: fc.oneof(
      fc.json(),
      fc
        .array(fc.record({ query: itemPath }), { maxLength: 3 })
        .map((batchItems) => ({ batchItems, BatchItems: [{}] })),
    ),
  }),
);

/** Where a path leads on a server that decodes it twice, and only then resolves it. */
function endpointOf(path) {
  const decode = (text) => text.replace(/%(2[5ef]|5c|09)/gi, decodeURIComponent);
  return new URL(decode(decode(path)).replaceAll('..;', '..'), 'https://upstream.test').pathname;
}

test('whatever is asked, only allowed endpoints of the configured host are reached, and no reply holds the key', async () => {
  const { ask, requests } = mount(
    { services: ['geocode', 'reverseGeocode'], maxItems: 2, baseUrl: 'https://upstream.test' },
    ({ url }) => ({ echo: url }),
  );
  const allowed = /^\/search\/2\/(geocode\/|reverseGeocode\/[^/]+$)/;
  await fc.assert(
    fc.asyncProperty(visit, async ({ path, body }) => {
      const response = await ask(path, body ? post(body) : undefined);
      expect(`${await response.text()} ${[...response.headers].join()}`).not.toContain(KEY);
    }),
    { numRuns: 3000 },
  );
  const batches = requests.filter(({ body }) => body);
  expect([requests.length > 100, batches.length > 10]).toEqual([true, true]);
  for (const { url, body } of requests) {
    expect([url.host, url.searchParams.getAll('key')]).toEqual(['upstream.test', [KEY]]);
    if (body) expect([Object.keys(body), body.batchItems.length <= 2]).toEqual([['batchItems'], true]);
    const paths = body
      ? body.batchItems.map(({ query }) => `/search/2${query.split('?')[0]}`)
      : [url.pathname];
    for (const path of paths) expect(endpointOf(path)).toMatch(allowed);
  }
});

test.each([{ success: false }, { success: true }, 1, 'true', undefined])(
  '%j from allow lets nothing through',
  async (verdict) => {
    const { ask, requests } = mount({ allow: () => verdict });
    expect([(await ask(SEARCH)).status, requests]).toEqual([401, []]);
  },
);

test("a refusal says that it is the proxy's, and what it blames", async () => {
  const error = await failureOf(mount().client.fuzzySearch({ query: 'a' }).go());
  expect(error).toMatchObject({
    status: 403,
    code: 'Forbidden',
    message: expect.stringMatching(/^The proxy answered 403/),
    body: { proxy: { blames: 'account' } },
  });
});

test.each([0, 1, 7, 50, 100])(
  'with maxItems %i, rows that it refuses cost only themselves',
  async (maxItems) => {
    const isBad = (index) => index % 97 === 10;
    const items = Array.from({ length: 400 }, (_, index) => (isBad(index) ? `../.. ${index}` : `q${index}`));
    const { client, requests } = mount({ maxItems });
    const rows = await client.geocode(items).go();
    expect(rows.map((row) => row.error?.status ?? row[0].id)).toEqual(
      items.map((text, index) => (isBad(index) ? 403 : text)),
    );
    expect(requests.flatMap(({ body }) => body.batchItems ?? 1)).toHaveLength(395);
  },
);

test('what Next.js adds to a URL is dropped', async () => {
  const { ask, requests } = mount();
  await ask(`${SEARCH}/?limit=1&path=search&path=2&nxtPpath=search`);
  expect(requests[0].url.href).toBe(`https://api.tomtom.com${SEARCH}?limit=1&key=${KEY}`);
  expect((await ask(`${SEARCH}//`)).status).toBe(403);
});

test('if allow throws, the error is logged, and the page can read the 500', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const [failure, origin] = [new Error('The database is down'), 'https://app.test'];
  const { ask, requests } = mount({ origins: [origin], allow: () => Promise.reject(failure) });
  const { status, headers } = await ask(SEARCH, { headers: { origin } });
  expect([status, headers.get('access-control-allow-origin'), requests]).toEqual([500, origin, []]);
  expect(logged.mock.calls.flat()).toContain(failure);
});

test('a Response from allow loses its stale encoding and length', async () => {
  const allow = () => json({}, 402, { 'content-encoding': 'gzip', 'content-length': '9', 'x-own': '1' });
  const { headers } = await mount({ allow }).ask(SEARCH);
  expect([...headers.keys()]).toEqual(['content-type', 'x-own']);
});

test('onRequest hears what each request that went upstream is billed', async () => {
  const reports = [];
  const { client } = mount({ maxItems: 9, onRequest: (report) => reports.push(report) });
  await client.geocode('a').go();
  await client.geocode(['a', 'b', 'c']).go();
  await failureOf(client.fuzzySearch('a').go());
  expect(reports).toEqual(
    [1, 3].map((billed) => ({ service: 'geocode', status: 200, ms: expect.any(Number), billed })),
  );
});

test('a key is dropped however often its name is encoded', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(40), fc.constantFrom('', 'a;', '+'), async (depth, lead) => {
      const { ask, requests } = mount();
      await ask(`${SEARCH}?${lead}%${'25'.repeat(depth)}6Bey=theirs&limit=1`);
      expect(requests[0].url.search).toBe(`?limit=1&key=${KEY}`);
    }),
    { numRuns: 30 },
  ));
