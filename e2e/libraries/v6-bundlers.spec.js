// An app that imports TomTom's three packages, moved by what docs/migrating.md says and nothing else.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { build } from 'vite';
import webpack from 'webpack';
import { write } from '../../scripts/build/files.ts';
import { keepScreenshot } from '../support/audit.js';
import { EXAMPLES, toJavaScript } from '../support/examples.js';
import { serveFiles } from '../support/servers.js';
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

const OLD_TOOLS = 'e2e/libraries/other-versions';

/** As the guide says for a toolchain that has no aliases. */
const WITH_OWN_IMPORTS = APP.replace(/@tomtom\S+maps\/dist\/maps.css/, 'maplibre-gl/dist/maplibre-gl.css')
  .replace(/import '@tomtom\S+SearchBox.css';/, '')
  .replace(/@tomtom\S+maps/, 'waychain/v6/maps')
  .replace(/@tomtom\S+services/, 'waychain/v6')
  .replace(/SearchBox from '@tomtom\S+'/, "{ SearchBox } from 'waychain/v6'");

test('with Create React App 5 and MapLibre 6, it draws its route', async ({ page, app: _sandbox }) => {
  test.slow();
  const folder = `${OLD_TOOLS}/generated/create-react-app`;
  rmSync(folder, { recursive: true, force: true });
  const browserslist = ['>0.2%', 'not dead', 'not op_mini all'];
  write(`${folder}/package.json`, JSON.stringify({ name: 'delivery', browserslist }));
  write(
    `${folder}/public/index.html`,
    pageWith('<div id="root"></div></body>').replace(/<div id="map".*?div>/, ''),
  );
  write(
    `${folder}/src/map.js`,
    `${fromDocs(/setWorkerUrl\('/)}\n${toJavaScript(WITH_OWN_IMPORTS)}`.replace(
      /^(setWorkerUrl.*)([^]*import .*)/m,
      '$2\n$1',
    ),
  );
  write(
    `${folder}/src/index.js`,
    `import { useEffect } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      useEffect(() => void import('./map'), []);
      return <div id="map" style={{ height: '100vh' }} />;
    }
    createRoot(document.getElementById('root')).render(<App />);`,
  );
  symlinkSync(resolve(OLD_TOOLS, 'node_modules'), `${folder}/node_modules`, 'junction');
  const [, from, to] = /`cp (\S+) (\S+)`/.exec(readFileSync('docs/migrating.md', 'utf8'));
  cpSync(`${folder}/${from}`, `${folder}/${to}${basename(from)}`);
  const built = spawnSync(process.execPath, ['node_modules/react-scripts/scripts/build.js'], {
    cwd: folder,
    env: { PATH: process.env.PATH, GENERATE_SOURCEMAP: 'false' },
    encoding: 'utf8',
  });
  expect(built.status, built.stdout + built.stderr).toBe(0);
  const site = await serveFiles({ '/': `${folder}/build` });
  await expectRouteDrawn(page, site.url);
  site.close();
});

test('its types compile on TypeScript 4.9 with skipLibCheck', ({ app }) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2020',
    moduleResolution: 'node',
    esModuleInterop: true,
    types: [],
  };
  const mistake =
    '\n// @ts-expect-error The types are there, and not just any.\nvoid api.services.calculateRoute({ key, locations: 5 });';
  project(app.folder, 'maplibre-gl-5', {
    'main.ts': WITH_OWN_IMPORTS + mistake,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = [`${OLD_TOOLS}/node_modules/typescript/bin/tsc`, '-p', app.folder];
  expect(spawnSync(process.execPath, tsc, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});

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
