// An app that imports TomTom's three packages, moved by what docs/migrating.md says and nothing else.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { build } from 'vite';
import webpack from 'webpack';
import { EXAMPLES, toJavaScript } from '../support/examples.js';
import { test, WORKER_LINES } from './app.js';

const fromDocs = (pattern) => EXAMPLES.find(({ code }) => pattern.test(code)).code;
const APP = readFileSync('e2e/libraries/v6-app/main.ts', 'utf8');
const pageWith = (tags) =>
  `<!doctype html><meta charset="utf-8"><body style="margin: 0"><div id="map" style="height: 100vh"></div>${tags}`;

/** Makes a project in which waychain and that MapLibre are installed. */
function project(folder, maplibre, files) {
  rmSync(folder, { recursive: true, force: true });
  cpSync('e2e/libraries/node_modules/waychain', `${folder}/node_modules/waychain`, { recursive: true });
  symlinkSync(
    resolve('e2e/libraries/node_modules', maplibre),
    `${folder}/node_modules/maplibre-gl`,
    'junction',
  );
  const all = { 'package.json': '{ "type": "module" }', 'vite.config.js': fromDocs(/alias:/), ...files };
  for (const [name, content] of Object.entries(all)) writeFileSync(`${folder}/${name}`, content);
}

/** Counts the pixels of the route's colour in a screenshot. */
async function routePixels(page) {
  const picture = `data:image/png;base64,${(await page.screenshot()).toString('base64')}`;
  return page.evaluate(async (url) => {
    const image = await createImageBitmap(await (await fetch(url)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return pixels.filter((pixel) => pixel === 0xff_ff_00_ff).length;
  }, picture);
}

async function expectRouteDrawn(page, url) {
  await page.goto(url);
  await page.locator('.tt-search-box-input').fill('estadio centenario');
  await page.locator('.tt-search-box-result-list').first().click();
  await expect.poll(() => routePixels(page)).toBeGreaterThan(1000);
  await keepScreenshot(page);
  await expect(page.locator('.mapboxgl-marker').first()).toHaveCSS('position', 'absolute');
}

for (const { maplibre, firstLines, viewport } of [
  { maplibre: 'maplibre-gl-5', firstLines: '', viewport: { width: 390, height: 600 } },
  { maplibre: 'maplibre-gl', firstLines: WORKER_LINES, viewport: { width: 900, height: 540 } },
]) {
  test(`with Vite and ${maplibre}, it type-checks and draws its route`, async ({ page, app }) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      types: ['vite/client'],
    };
    project(app.folder, maplibre, {
      'index.html': pageWith('<script type="module" src="main.ts"></script>'),
      'main.ts': firstLines + APP,
      'tsconfig.json': JSON.stringify({
        compilerOptions: { ...compilerOptions, ...JSON.parse(fromDocs(/"paths"/)) },
      }),
    });
    const check = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', app.folder], {
      encoding: 'utf8',
    });
    expect(check).toMatchObject({ stdout: '', status: 0 });
    await build({ root: app.folder, base: './', logLevel: 'error', build: { outDir: 'built' } });
    await page.setViewportSize(viewport);
    await expectRouteDrawn(page, `${app.url}/built/`);
  });
}

test('with webpack and MapLibre 6, it draws its route', async ({ page, app }) => {
  project(app.folder, 'maplibre-gl', {
    'index.html': pageWith('<link rel="stylesheet" href="main.css"><script src="main.js"></script>'),
    'app.js': fromDocs(/setWorkerUrl\(new URL/) + toJavaScript(APP),
  });
  const { default: config } = await import(resolve(app.folder, 'vite.config.js'));
  const stats = await promisify(webpack)({
    ...config,
    mode: 'production',
    context: resolve(app.folder),
    entry: './app.js',
    output: { path: resolve(app.folder) },
    experiments: { css: true },
    optimization: { minimize: false },
  });
  expect(stats.toString('errors-only')).toBe('');
  await expectRouteDrawn(page, app.url);
});
