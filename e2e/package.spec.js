// The packed package, installed outside this checkout.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { build } from 'vite';
import { brokenLinks } from './support/examples.js';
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

test('the tarball holds the build, the manual and the examples alone', () => {
  const paths = packed.files.map(({ path }) => path);
  expect(paths.filter((path) => !/^(dist|docs|examples)\//.test(path)).sort()).toEqual([
    'CHANGELOG.md',
    'LICENSE',
    'NOTICE.md',
    'README.md',
    'package.json',
  ]);
  expect(paths).toContain('dist/THIRD-PARTY-LICENSES.txt');
  expect(paths.filter((path) => /^dist.*(test|demo)|node_modules/.test(path))).toEqual([]);
});

test('every link in the installed manual leads to a file, and to a heading in it', () => {
  expect(brokenLinks(join(app, 'node_modules/waychain'))).toEqual([]);
});

// npm warns of each of these. A git URL is built by `preprepare`, which npm runs only in a checkout.
test('the package has no script for an installer to run', () => {
  const { scripts } = JSON.parse(readFileSync(join(app, 'node_modules/waychain/package.json'), 'utf8'));
  expect(['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts)).toEqual([]);
});

test('one program may import the search box from both ESM and CommonJS', () => {
  const source = `
    import 'waychain/search-box';
    import 'waychain/search-box/lazy';
    const box = document.querySelector('waychain-search');
    box?.addEventListener('waychain-select', ({ detail }) => detail.place.position.lat.toFixed());
    // @ts-expect-error The element is typed.
    box?.plaec;`;
  const files = ['both.mts', 'both.cts'];
  for (const file of files) writeFileSync(join(app, file), source);
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [] };
  writeFileSync(join(app, 'both.json'), JSON.stringify({ compilerOptions, files }));
  expect(run(`node ${tool('typescript/bin/tsc')} -p both.json`)).toBe('');
});

test('publint and are-the-types-wrong are clean', () => {
  expect(run(`${tool('.bin/publint')} --strict ${packed.filename}`)).toContain('All good');
  // A stylesheet has no types to resolve.
  const stylesheets = 'v6/maps/dist/maps.css v6/search-box/dist/SearchBox.css';
  expect(
    run(`${tool('.bin/attw')} ${packed.filename} --no-definitely-typed --exclude-entrypoints ${stylesheets}`),
  ).toContain('No problems found');
});

test('it searches and routes in Node, by import and by require', () => {
  expect(run('node smoke.mjs')).toContain('searches and routes');
});

test('importing it touches no browser global and no network', () => {
  const script = `
    for (const name of ['window', 'document', 'self', 'location', 'navigator', 'fetch'])
      Object.defineProperty(globalThis, name, { get() { throw new Error(name); } });
    for (const entry of ['search-box', 'search-box/lazy', 'v6', 'proxy']) await import('waychain/' + entry);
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
