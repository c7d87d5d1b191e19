import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { http, HttpResponse } from 'msw';
import { buildChunks } from '../../testing/build-app.ts';
import { fulfilFrom } from '../support/route-to-handlers.js';
import { serveFiles } from '../support/servers.js';

const HERE = 'e2e/libraries';
/** One grey pixel. */
const TILE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGO4CwAA3wDeaUqKNAAAAABJRU5ErkJggg==',
  'base64',
);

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
      // MapLibre finds its worker beside its own file, so that is served and not bundled.
      const output = { entryFileNames: 'app.js', chunkFileNames: '[name].js' };
      const chunks = await buildChunks(source, {
        from: HERE,
        external: ['maplibre-gl'],
        isDevelopment,
        output,
      });
      for (const { fileName, code } of chunks) writeFileSync(`${folder}/${fileName}`, code);
      writeFileSync(
        `${folder}/index.html`,
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>App</title>
        <link rel="stylesheet" href="maplibre/maplibre-gl.css"><link rel="stylesheet" href="leaflet/leaflet.css">
        <script type="importmap">{ "imports": { "maplibre-gl": "/maplibre/maplibre-gl.mjs" } }</script>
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
    await use({ open, openFiles, urls });
    site.close();
    expect(errors).toEqual([]);
  },
});
