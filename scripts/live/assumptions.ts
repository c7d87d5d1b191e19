// What the code rests on, and TomTom's documentation does not confirm. Each gives what differs, or nothing.
import { isDeepStrictEqual } from 'node:util';
import { stopOrder } from 'waychain';
import { STADIUM, THEATRE } from './calls.js';
import { PLACES_ASSUMPTIONS } from './places.js';
import { type Assumption, preflightAllows, type Probe, Untried } from './probe.js';

/** Along one street, so that the best order is plain. */
const onAvenue = (step: number) => ({ lat: -34.9055, lon: -56.195 + step * 0.004 });
const GEOCODE = '/search/2/geocode/Montevideo.json';
const TILE = '12/1408/2472';
const PNG_WIDTH_AT = 16;

const postBatch = (ask: Probe['ask'], path: string, queries: string[]) =>
  ask(path, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ batchItems: queries.map((query) => ({ query })) }),
  });

async function expectStatuses(reply: Response, wanted: number[]): Promise<string | false> {
  if (!reply.ok) return `the whole batch got ${reply.status}`;
  const statuses = ((await reply.json()) as { batchItems: { statusCode: number }[] }).batchItems.map(
    ({ statusCode }) => Number(statusCode),
  );
  return !isDeepStrictEqual(statuses, wanted) && `the items got ${statuses.join(', ')}`;
}

const accepted = (call: Promise<unknown>) => call.then(() => undefined);

const servesTile =
  (path: string, ending = 'png'): Assumption =>
  async ({ ask }) => {
    const reply = await ask(`${path}/${TILE}.${ending}`);
    if (reply.status === 501 || reply.status === 403) throw new Untried(`it answered ${reply.status}`);
    return (
      !reply.headers.get('content-type')?.startsWith('image/') && `it answered ${reply.status}, with no image`
    );
  };

export const ASSUMPTIONS: Record<string, Assumption> = {
  async 'An encoded polyline has the same points as a plain route, and counts a shared point twice'({
    tomtom,
  }) {
    const chain = tomtom
      .routing()
      .locations([THEATRE, onAvenue(2), STADIUM])
      .traffic(false)
      .instructionsType('coded');
    const [encoded] = (await chain.go()).features;
    const [plain] = (await chain.routeRepresentation('polyline').go()).features;
    const points = encoded!.geometry.coordinates.flat() as number[][];
    const expected = plain!.geometry.coordinates.flat() as number[][];
    const isSame = (point: number[], at: number) =>
      point.every((degrees, axis) => Math.abs(degrees - expected[at]![axis]!) < 2e-5);
    if (points.length !== expected.length || !points.every(isSame)) return 'the points differ';
    return (
      encoded!.properties.guidance!.instructions.at(-1)!.pointIndex !== points.length - 1 &&
      'the last index is not the last point'
    );
  },
  async 'optimizedIndex is the place in the request of the stop visited in that turn'({ tomtom }) {
    const route = await tomtom
      .routing()
      .locations([-1, 2, 0, 1, 9].map(onAvenue))
      .travelMode('pedestrian')
      .computeBestOrder(true)
      .go();
    return stopOrder(route).join() !== '0,2,3,1,4' && `the order reads as ${stopOrder(route).join(', ')}`;
  },
  'One bad item does not fail its whole batch': async ({ ask }) =>
    expectStatuses(
      await postBatch(ask, '/search/2/batch/sync.json', [
        '/geocode/Montevideo.json',
        '/geocode/a.json?limit=1000',
      ]),
      [200, 400],
    ),
  async 'Batches carry autocomplete, placeById and poiCategories'({ tomtom, ask }) {
    const [place] = await tomtom.poiSearch().query('museum').center(THEATRE).limit(1).go();
    const queries = [
      '/autocomplete/rest.json?language=en-US',
      `/place.json?entityId=${encodeURIComponent(place!.id)}`,
      '/poiCategories.json',
    ];
    return expectStatuses(await postBatch(ask, '/search/2/batch/sync.json', queries), [200, 200, 200]);
  },
  async 'This key may use batches of routes'({ ask }) {
    const query = `/calculateRoute/${THEATRE.lat},${THEATRE.lon}:${STADIUM.lat},${STADIUM.lon}/json`;
    return expectStatuses(await postBatch(ask, '/routing/1/batch/sync/json', [query]), [200]);
  },
  async 'A matrix job can be polled and collected without setting Accept-Encoding'({ tomtom }) {
    const job = tomtom.matrixRouting().origins([THEATRE]).destinations([STADIUM]).routeType('shortest');
    const [[cell] = []] = await job.go();
    return !cell?.routeSummary && 'its cell has no route';
  },
  async 'A search has results past the 100th'({ tomtom }) {
    const places = await tomtom.nearbySearch().center(THEATRE).offset(100).go();
    return !places.length && 'the page is empty, so paginate ends at 100';
  },
  'The URL of a route with 152 locations is not too long': ({ tomtom }) =>
    accepted(
      tomtom
        .routing()
        .locations(Array.from({ length: 152 }, (_, at) => onAvenue(at / 21.7)))
        .routeRepresentation('summaryOnly')
        .go(),
    ),
  'geobias can be sent with center': ({ tomtom }) =>
    accepted(tomtom.fuzzySearch().query('teatro').center(THEATRE).geobias(STADIUM).go()),
  'autocomplete takes a limit above 10': ({ tomtom }) =>
    accepted(tomtom.autocomplete().query('rest').limit(11).go()),
  'maxDetourTime may be 0': ({ tomtom }) =>
    accepted(tomtom.alongRouteSearch().query('bar').route([THEATRE, STADIUM]).maxDetourTime(0).go()),
  'One request takes 100 incident ids': ({ tomtom }) =>
    accepted(
      tomtom
        .trafficIncidents()
        .ids(Array.from({ length: 100 }, (_, id) => `${id}`.padStart(32, '0')))
        .go(),
    ),
  'A preflight allows the headers of our POSTs': preflightAllows('/search/2/batch/sync.json', 'POST', [
    'content-type',
    'tomtom-user-agent',
  ]),
  async 'A wrong key gets 401 or 403, in a reply that a page can read'({ ask }) {
    const { status, headers } = await ask(`${GEOCODE}?key=wrong`);
    if (status === 200) throw new Untried('any key is accepted');
    if (status !== 401 && status !== 403) return `it gets ${status}`;
    return !headers.has('access-control-allow-origin') && 'a page sees a network failure';
  },
  ...PLACES_ASSUMPTIONS,
  "The map's tiles are where tt.map looks": servesTile('/map/1/tile/basic/main'),
  'So are the tiles of traffic flow': servesTile('/traffic/map/4/tile/flow/relative0'),
  'So are the tiles of incidents': servesTile('/traffic/map/4/tile/incidents/s0'),
  'So are satellite images': servesTile('/map/1/tile/sat/main', 'jpg'),
  'So are the roads to lay over them': servesTile('/map/1/tile/hybrid/main', 'png?tileSize=512'),
  'A tile takes a language and a view': servesTile('/map/1/tile/basic/night', 'png?language=de-DE&view=IN'),
  async 'tileSize=512 gives a tile of twice the pixels'({ ask }) {
    const reply = await ask(`/map/1/tile/basic/main/${TILE}.png?tileSize=512`);
    if (!reply.ok) throw new Untried(`it answered ${reply.status}`);
    const width = new DataView(await reply.arrayBuffer()).getUint32(PNG_WIDTH_AT);
    return width !== 512 && `it is ${width} pixels wide`;
  },
  async "The addresses inside TomTom's vector style carry the key"({ ask }) {
    const reply = await ask('/style/1/style/*?map=basic_main');
    if (!reply.ok) throw new Untried(`it answered ${reply.status}`);
    return !/[?&]key=/.test(await reply.text()) && 'they do not, so only tt.map adds it';
  },
};

/** These would take a burst, a used-up quota or a look at the bill. */
export const NOT_TRIED = [
  'Whether a page can read a 429 and its Retry-After',
  'Whether each item of a batch is billed as one request',
  'Whether more fields of Places Search cost more',
];
