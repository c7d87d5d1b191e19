import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
// oxlint-disable-next-line import/default -- Node loads its CommonJS build, which has no named exports.
import polyline from '@googlemaps/polyline-codec';
import fc from 'fast-check';
import { rateLimits } from '../testing/rate-limits.js';

const DELAY = 100;
const RATE = 5;

const place = (id: number) => ({
  type: 'POI',
  id: `place-${id}`,
  score: 2.5,
  poi: {
    name: 'Pizzería Venecia',
    phone: '+598 2400 0000',
    categorySet: [{ id: 7315036 }],
    categories: ['pizza', 'restaurant'],
    classifications: [{ code: 'RESTAURANT', names: [{ nameLocale: 'en-US', name: 'pizza' }] }],
  },
  address: {
    streetNumber: '1047',
    streetName: 'Acevedo Díaz',
    municipality: 'Montevideo',
    countrySubdivision: 'Montevideo',
    postalCode: '11200',
    countryCode: 'UY',
    country: 'Uruguay',
    countryCodeISO3: 'URY',
    freeformAddress: 'Acevedo Díaz 1047, 11200 Montevideo',
  },
  position: { lat: -34.90901, lon: -56.16652 },
  viewport: {
    topLeftPoint: { lat: -34.90801, lon: -56.16752 },
    btmRightPoint: { lat: -34.91001, lon: -56.16552 },
  },
});

const found = (length: number) => ({
  summary: { numResults: length },
  results: Array.from({ length }, (_, id) => place(id)),
});

/** A road that winds by chance, as a regular curve would gzip to almost nothing. */
function windingRoad(length: number): number[][] {
  let [lat, lon, heading] = [40, -4, 0];
  const chance = fc.noBias(fc.integer({ min: 0, max: 100 }));
  return fc.sample(fc.tuple(chance, chance), { seed: 1, numRuns: length }).map(([turn, metres]) => {
    heading += (turn - 50) / 100;
    lat += (Math.cos(heading) * metres) / 1e5;
    lon += (Math.sin(heading) * metres) / 1e5;
    return [+lat.toFixed(5), +lon.toFixed(5)];
  });
}

function route(length: number, isEncoded: boolean): Buffer {
  const path = windingRoad(length);
  const leg = isEncoded
    ? { encodedPolyline: polyline.encode(path, 5), encodedPolylinePrecision: 5 }
    : { points: path.map(([latitude, longitude]) => ({ latitude, longitude })) };
  const summary = { lengthInMeters: length * 50, travelTimeInSeconds: length * 3 };
  return Buffer.from(JSON.stringify({ routes: [{ summary, legs: [{ summary, ...leg }] }] }));
}

/** The page on `localhost`, and the API on `127.0.0.1`, where the path's first segment picks the behaviour. */
export async function startServer(script: string) {
  const search = JSON.stringify(found(10));
  const bodies: Record<string, string | Buffer> = {
    page: '<script type="module" src="/script"></script>',
    script,
    search,
    slow: search,
    limited: search,
  };
  const long = [route(50_000, false), route(50_000, true)];
  /** As plain points, and as a polyline for whoever asks for one. */
  const routes: Record<string, Buffer[]> = {
    route: long,
    gzipped: long.map((body) => gzipSync(body)),
    huge: [route(500_000, false), route(500_000, true)],
  };
  const types: Record<string, string> = { page: 'text/html', script: 'text/javascript' };
  const mayPass = rateLimits['sliding window'](RATE);
  const counts = { requests: 0 };

  const server = createServer(async (request, response) => {
    const kind = request.url!.split('/')[1]!;
    const sent = await text(request);
    response.setHeaders(
      new Map(
        Object.entries({
          'content-type': types[kind] ?? 'application/json',
          'cache-control': 'no-store',
          'access-control-allow-origin': '*',
          'access-control-allow-headers': '*',
          // These two give the page its finest clock.
          'cross-origin-opener-policy': 'same-origin',
          'cross-origin-embedder-policy': 'require-corp',
        }),
      ),
    );
    const isRefused = kind === 'limited' && request.method !== 'OPTIONS' && ++counts.requests && !mayPass();
    if (kind === 'slow' || kind === 'limited') await sleep(DELAY);
    if (isRefused) return void response.writeHead(429).end('{}');
    const batchItems =
      sent && JSON.parse(sent).batchItems.map(() => ({ statusCode: 200, response: found(1) }));
    if (kind === 'gzipped') response.setHeader('content-encoding', 'gzip');
    const body = routes[kind]?.[request.url!.includes('encodedPolyline') ? 1 : 0] ?? bodies[kind];
    response.end(batchItems ? JSON.stringify({ batchItems }) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    pageUrl: `http://localhost:${port}/page`,
    counts,
    close: () => server.close().closeAllConnections(),
  };
}
