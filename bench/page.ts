// Runs in Chromium. Each contest gives the samples of each contender.
import mapboxGeocoding from '@mapbox/mapbox-sdk/services/geocoding.js';
import ky from 'ky';
import { createClient, routeProgress } from 'waychain';
import { keyGaps, TYPED_ADDRESS, TYPISTS } from '../testing/typists.js';

export type Samples = Record<string, number[]>;
type Contenders = Record<string, () => unknown>;

declare const gc: () => void;

const api = (kind: string) => `http://127.0.0.1:${location.port}/${kind}`;
const client = (kind: string, config?: object) => createClient({ key: 'key', baseUrl: api(kind), ...config });
const accessToken = `pk.${btoa('{"u":"user","a":"id"}')}.signature`;
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

let queries = 0;
const newQuery = () => `pizza${++queries}`;
const rows = (length: number) => Array.from({ length }, () => ({ query: newQuery() }));

/** The same new search, or whatever the server gives for `kind`, by each client. */
function searches(kind: string) {
  const tomtom = client(kind);
  const mapbox = mapboxGeocoding({ accessToken, origin: api(kind) });
  const url = () => `${api(kind)}/search/2/search/${newQuery()}.json?key=key`;
  const read = (response: Response) => (response.ok ? response.json() : Promise.reject(new Error('Refused')));
  return {
    waychain: () => tomtom.fuzzySearch().query(newQuery()).go(),
    fetch: () => fetch(url()).then(read),
    ky: () => ky(url()).json(),
    Mapbox: () => mapbox.forwardGeocode({ query: newQuery() }).send(),
    'preflighted fetch': () => fetch(url(), { headers: { 'tracking-id': 'a' } }).then(read),
  };
}

function routeFrom(kind: string, options?: object) {
  const tomtom = client(kind);
  return () => tomtom.routing(options).locations('1,2:3,4').go();
}

function routes(kind: string) {
  const { fetch: bare, ky: bareKy, Mapbox } = searches(kind);
  const plain = routeFrom(kind, { routeRepresentation: 'polyline' });
  return {
    waychain: routeFrom(kind),
    'waychain, plain points': plain,
    fetch: bare,
    'fetch of the polyline, not decoded': () =>
      fetch(`${api(kind)}/encodedPolyline`).then((reply) => reply.json()),
    ky: bareKy,
    Mapbox,
  };
}

/** Runs with a fetch that answers from memory. It does not reach Mapbox's client, which uses XMLHttpRequest. */
async function withStub(run: () => Promise<Samples>): Promise<Samples> {
  const realFetch = fetch;
  const reply = await (await fetch(api('search'))).text();
  window.fetch = async () => new Response(reply);
  return run().finally(() => (window.fetch = realFetch));
}

/** Milliseconds a call. The order turns each round, and the first two rounds only warm up. */
async function interleave(contenders: Contenders, rounds: number, calls = 1): Promise<Samples> {
  const names = Object.keys(contenders);
  const samples: Samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -2; round < rounds; round++) {
    for (const name of names) {
      gc();
      const start = performance.now();
      for (let call = 0; call < calls; call++) await contenders[name]!();
      if (round >= 0) samples[name]!.push((performance.now() - start) / calls);
    }
    names.push(names.shift()!);
  }
  return samples;
}

function heap(): number {
  gc();
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize / 1e6;
}

/** Megabytes that are still in use while what `work` gave is held. */
async function memoryKept(contenders: Contenders): Promise<Samples> {
  const samples: Samples = {};
  for (let round = 0; round < 3; round++) {
    for (const [name, work] of Object.entries(contenders)) {
      await pause(50);
      const before = heap();
      const held = [await work()];
      await pause(50);
      (samples[name] ??= []).push(heap() - before);
      held.pop();
    }
  }
  return samples;
}

const buildChains = (count: number) => () => {
  const tomtom = client('search');
  for (let i = 0; i < count; i++) tomtom.fuzzySearch().query('pizza').center([52, 4]).limit(5);
};

const BATCH_REPLY = JSON.stringify({
  batchItems: Array.from({ length: 100 }, () => ({
    statusCode: 200,
    response: { summary: {}, results: [{ id: 'a', position: { lat: 1, lon: 2 } }] },
  })),
});
const stubbedBatch =
  (count: number, hasJournal = false) =>
  () =>
    client('search', { fetch: async () => new Response(BATCH_REPLY) })
      .geocode(rows(count))
      .journal(hasJournal ? new Map() : null)
      .go();
const batches = { '10,000': stubbedBatch(10_000), '100,000': stubbedBatch(100_000) };

/** Types an address, and gives the requests that it cost and the ms from the last key to the last of them. */
async function type(gaps: number[], delay: number | undefined) {
  const sentAt: number[] = [];
  async function fetch() {
    sentAt.push(performance.now());
    return Response.json({ results: [] });
  }
  const tomtom = client('search', { fetch });
  const suggest = tomtom.typeahead(tomtom.fuzzySearch(), { delay });
  let answer;
  for (const [at, gap] of gaps.entries()) {
    await pause(gap);
    answer = suggest(TYPED_ADDRESS.slice(0, at + 1));
  }
  const lastKeyAt = performance.now();
  await answer;
  return { requests: sentAt.length, wait: sentAt.at(-1)! - lastKeyAt };
}

/** The means of 20 seeded people of each kind, who all type at the same time. */
async function typing(): Promise<Samples> {
  const samples: Samples = {};
  for (const [typist, usual] of Object.entries(TYPISTS)) {
    for (const [name, delay] of Object.entries({ default: undefined, 'fixed 200 ms': 200 })) {
      const costs = await Promise.all(
        Array.from({ length: 20 }, (_, seed) => type(keyGaps(usual, seed), delay)),
      );
      for (const measure of ['requests', 'wait'] as const) {
        const total = costs.reduce((sum, cost) => sum + cost[measure], 0);
        samples[`${typist}, ${name}, ${measure}`] = [total / costs.length];
      }
    }
  }
  return samples;
}

export const contests = {
  typing,
  async progress() {
    const route = await routeFrom('route')();
    const line = route.features[0]!.geometry.coordinates as [number, number][];
    const samples: Samples = { first: [], later: [] };
    let before;
    for (let at = 0; at < line.length; at += 250) {
      const [lon, lat] = line[at]!;
      const start = performance.now();
      before = routeProgress(route, { lat: lat + 0.0001, lon }, before);
      samples[at ? 'later' : 'first']!.push(performance.now() - start);
    }
    return samples;
  },
  journal: () =>
    interleave(
      {
        '100,000': batches['100,000'],
        '100,000 with a journal': stubbedBatch(100_000, true),
        '10,000 with a journal': stubbedBatch(10_000, true),
      },
      5,
    ),
  network: () => interleave(searches('slow'), 21),
  stubbed() {
    const { waychain, fetch: bare, ky: bareKy } = searches('search');
    return withStub(() => interleave({ waychain, fetch: bare, ky: bareKy }, 61, 200));
  },
  route: () => interleave(routes('route'), 41),
  slowRoute() {
    const { waychain, fetch: bare } = routes('gzipped');
    return interleave({ waychain, fetch: bare }, 5);
  },
  routeGrowth: () => interleave({ '50,000': routeFrom('route'), '500,000': routeFrom('huge') }, 9),
  chainGrowth: () => interleave({ '10,000': buildChains(10_000), '100,000': buildChains(100_000) }, 9),
  batchGrowth: () => interleave(batches, 5),
  batchMemory: () => memoryKept(batches),
  leftovers: () =>
    memoryKept({
      '100,000 chains': buildChains(100_000),
      '500,000 points': () => routeFrom('huge')().then(() => {}),
    }),
  async bulk() {
    const start = performance.now();
    const results = await client('limited').geocode(rows(10_000)).go();
    if (results.some(({ error }) => error)) throw new Error('A row was lost');
    return { waychain: [(performance.now() - start) / 1000] };
  },
};

/** Fires 50 calls at once at the limited server. Gives how many succeed, and the seconds until all have ended. */
export async function burst(name: keyof ReturnType<typeof searches> | `waychain, ${'rateLimit 5' | 'cold'}`) {
  const connected = pause(200);
  const cold = client('limited', { fetch: (request: Request) => connected.then(() => fetch(request)) });
  const paced = client('limited', { rateLimit: 5 });
  const call = {
    ...searches('limited'),
    'waychain, cold': () => cold.fuzzySearch().query(newQuery()).go(),
    'waychain, rateLimit 5': () => paced.fuzzySearch().query(newQuery()).go(),
  }[name];
  const start = performance.now();
  const ends = await Promise.allSettled(Array.from({ length: 50 }, () => call()));
  return {
    succeeded: ends.filter(({ status }) => status === 'fulfilled').length,
    seconds: (performance.now() - start) / 1000,
  };
}

const LARGE_BATCHES = {
  different: () => rows(100_000),
  repeated: () => Array.from({ length: 100_000 }, (_, i) => `town ${i % 37}`),
  invalid: () => rows(100_000).map((row) => ({ ...row, customerNumber: 7 })),
};

/** Runs a batch of 100,000. A mark shows a trace where its preparation ends. */
export async function markedBatch(kind: keyof typeof LARGE_BATCHES) {
  const items = LARGE_BATCHES[kind]();
  gc();
  await pause(50);
  performance.mark('start');
  await client('search').geocode(items).go();
}
