import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { http, HttpResponse } from 'msw';
import { write } from '../../scripts/build/files.ts';
import { buildChunks } from '../../testing/build-app.ts';
import { EXAMPLES } from '../support/examples.js';
import { fulfilFrom } from '../support/route-to-handlers.js';
import { serveFiles } from '../support/servers.js';

const HERE = 'e2e/libraries';
/** One grey pixel. */
const TILE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGO4CwAA3wDeKXlwtgAAAABJRU5ErkJggg==',
  'base64',
);

/** What the manual says that MapLibre 6 needs under Vite. */
export const WORKER_LINES = EXAMPLES.find(
  ({ name, code }) => name.startsWith('migrating') && code.includes('?worker&url'),
).code;

export const test = base.extend({
  /** Opens a page with a map's styles, in which the sandbox answers. `source` is bundled; `scripts` go before it. */
  async app({ page }, use, { testId }) {
    const { handlers } = await import('waychain/sandbox');
    const folder = `${HERE}/generated/${testId}`;
    mkdirSync(folder, { recursive: true });
    const site = await serveFiles({
      '/maplibre/': `${HERE}/node_modules/maplibre-gl/dist`,
      '/leaflet/': 'node_modules/leaflet/dist',
      '/dist/': 'dist',
      '/': folder,
    });
    const tiles = http.get(/\/tile\//, ({ request }) =>
      request.url.includes('/traffic/')
        ? new HttpResponse(null, { status: 204 })
        : new HttpResponse(TILE, { headers: { 'content-type': 'image/png' } }),
    );
    const [urls, errors] = [[], []];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.context().route('https://api.tomtom.com/**', (route) => {
      urls.push(route.request().url());
      return fulfilFrom([tiles, ...handlers], route);
    });

    async function open(source, { html = '', isDevelopment } = {}) {
      const output = { entryFileNames: 'app.js', chunkFileNames: '[name].js' };
      const files = await buildChunks(source, { from: HERE, isDevelopment, output });
      for (const { fileName, code, source: asset } of files) write(`${folder}/${fileName}`, code ?? asset);
      writeFileSync(
        `${folder}/index.html`,
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>App</title>
        <link rel="stylesheet" href="maplibre/maplibre-gl.css"><link rel="stylesheet" href="leaflet/leaflet.css">
        <main><h1>App</h1><div id="root">${html}</div><div id="map" style="width: 640px; height: 420px"></div></main>
        <script type="module" src="app.js"></script>`,
      );
      await page.goto(site.url);
    }

    /** Opens a page as it is, with MapLibre 5 and our scripts beside it. */
    async function openFiles(files) {
      for (const name of ['maplibre-gl.js', 'maplibre-gl.css'])
        cpSync(`${HERE}/node_modules/maplibre-gl-5/dist/${name}`, `${folder}/${name}`);
      for (const name of ['tt-maps.min.js', 'tt-services.min.js'])
        cpSync(`dist/${name}`, `${folder}/${name}`);
      for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
      await page.goto(site.url);
    }
    await use({ open, openFiles, urls, folder, url: site.url });
    site.close();
    expect(errors).toEqual([]);
  },
});
