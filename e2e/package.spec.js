// The packed package, installed outside this checkout.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { build } from 'vite';
import { serveFiles, test } from './support/servers.js';

let app;
let packed;

const run = (command, cwd = app) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => `"${resolve('node_modules', name)}"`;

test.beforeAll(() => {
  app = mkdtempSync(join(tmpdir(), 'waychain-app-'));
  cpSync('e2e/app', app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  [packed] = JSON.parse(run(`npm pack --json --pack-destination "${app}"`, '.'));
  // The other packages come from this checkout, so that the test needs no registry.
  const dependencies = ['ky', '@types/geojson'].map(tool).join(' ');
  run(
    `npm install --offline --ignore-scripts --legacy-peer-deps --no-audit ./${packed.filename} ${dependencies}`,
  );
  for (const name of ['msw', 'leaflet', '@types/leaflet']) {
    const link = join(app, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
});

test.afterAll(() => rmSync(app, { recursive: true, force: true }));

test('the tarball holds the build and its notices alone', () => {
  const paths = packed.files.map(({ path }) => path);
  expect(paths.filter((path) => !path.startsWith('dist/')).sort()).toEqual([
    'LICENSE',
    'NOTICE.md',
    'README.md',
    'package.json',
  ]);
  expect(paths).toContain('dist/THIRD-PARTY-LICENSES.txt');
  expect(paths.filter((path) => /test|demo/.test(path))).toEqual([]);
});

test('publint and are-the-types-wrong are clean', () => {
  expect(run(`${tool('.bin/publint')} --strict ${packed.filename}`)).toContain('All good');
  expect(run(`${tool('.bin/attw')} --no-definitely-typed ${packed.filename}`)).toContain('No problems found');
});

test('it searches and routes in Node, by import and by require', () => {
  expect(run('node smoke.mjs')).toContain('searches and routes');
});

test('importing it touches no browser global and no network', () => {
  const script = `
    for (const name of ['window', 'document', 'self', 'location', 'navigator', 'fetch'])
      Object.defineProperty(globalThis, name, { get() { throw new Error(name); } });
    await import('waychain/search-box');
    await import('waychain/v6');
    console.log(typeof (await import('waychain')).geocode);`;
  writeFileSync(join(app, 'import.mjs'), script);
  expect(run('node import.mjs').trim()).toBe('function');
});

test('a Vite app with Leaflet type-checks without casts, builds and draws', async ({ page, api }) => {
  expect(run(`node ${tool('typescript/bin/tsc')}`)).toBe('');
  await build({ root: app, configFile: false, logLevel: 'warn' });
  const site = await serveFiles({ '/': join(app, 'dist') });
  await page.goto(`${site.url}/?${api.url}`);
  await expect(page).toHaveTitle('3 sources');
  await expect(page.locator('path.route, path.range, path.place')).toHaveCount(5);
  site.close();
});
