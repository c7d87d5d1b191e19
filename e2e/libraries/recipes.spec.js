// The manual's examples that need the heavy libraries, and jest with plain jsdom.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { expect } from '@playwright/test';
import { EXAMPLES, toJavaScript, typeErrorsOf } from '../support/examples.js';
import { test } from './app.js';

const RECIPES = EXAMPLES.filter(({ needsLibraries }) => needsLibraries);
const recipe = (pattern) => toJavaScript(RECIPES.find(({ code }) => pattern.test(code)).code);

test('each recipe type-checks, and has a test below', () => {
  expect(typeErrorsOf(RECIPES, 'e2e/libraries/generated/recipes')).toBe('');
  expect(RECIPES).toHaveLength(5);
});

const MOUNTS = {
  React: `${recipe(/from 'react'/)}
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.getElementById('root'));
    const List = ({ query }) => usePlaces(query).places?.[0].poi.name;
    window.show = (query) => root.render(query ? createElement(List, { query }) : null);`,
  Vue: `${recipe(/from 'vue'/)}
    import * as Vue from 'vue';
    const text = Vue.ref('');
    const List = { setup() { const { places } = usePlaces(text); return () => places.value?.summary && places.value[0].poi.name; } };
    Vue.createApp({ render: () => (text.value ? Vue.h(List) : null) }).mount('#root');
    window.show = (query) => (text.value = query);`,
};

for (const [name, source] of Object.entries(MOUNTS)) {
  test(`the ${name} recipe shows places, and aborts on unmount`, async ({ page, app }) => {
    await app.open(`import { key } from 'waychain'; key('k');${source}`);
    await page.evaluate("show('estadio centenario')");
    await expect(page.locator('#root')).toHaveText('Estadio Centenario');
    await page.route('**/stall.json*', () => {});
    await Promise.all([page.waitForRequest(/stall/), page.evaluate("show('stall')")]);
    const [aborted] = await Promise.all([page.waitForEvent('requestfailed'), page.evaluate("show('')")]);
    expect(aborted.url()).toContain('stall');
  });
}

for (const [name, pattern] of Object.entries({ Leaflet: /L\.tileLayer/, MapLibre: /maplibre-gl/ })) {
  test(`the recipe for TomTom's tiles in ${name} loads tiles, and credits them`, async ({ page, app }) => {
    await app.open(recipe(pattern));
    await expect
      .poll(() => app.urls[0])
      .toMatch(/\/map\/1\/tile\/basic\/main\/\d+\/\d+\/\d+\.png\?key=YOUR_KEY$/);
    await expect(page.locator('#map')).toContainText('© TomTom');
  });
}

const UNDER_JSDOM = `/** @jest-environment jsdom */
  test('importing works, leaves the globals alone, and a call says what is missing', async () => {
    const { createClient } = await load('waychain');
    await Promise.all(['waychain/v6', 'waychain/search-box'].map(load));
    expect([typeof TextEncoder, typeof customElements.get('waychain-search')]).toEqual(['undefined', 'function']);
    await expect(createClient({ key: 'k' }).geocode({ query: 'a' }).go()).rejects.toThrow('lacks fetch, Request');
  });`;

test('the jest recipe passes, and so does importing under plain jsdom, by require and by import', () => {
  const folder = 'e2e/libraries/generated/jest';
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/recipe.test.cjs`, RECIPES.find(({ code }) => code.includes('@jest')).code);
  writeFileSync(
    `${folder}/require.test.cjs`,
    `${UNDER_JSDOM}\nasync function load(name) { return require(name); }`,
  );
  writeFileSync(
    `${folder}/import.test.mjs`,
    `${UNDER_JSDOM}\nlet last; function load(name) { return (last = Promise.resolve(last).then(() => import(name))); }`,
  );
  const config = JSON.stringify({ roots: ['generated/jest'], transform: {} });
  const jest = [
    '--experimental-vm-modules',
    'node_modules/jest/bin/jest.js',
    '--runInBand',
    '--config',
    config,
  ];
  const { stderr } = spawnSync(process.execPath, jest, { cwd: 'e2e/libraries', encoding: 'utf8' });
  expect(stripVTControlCharacters(stderr)).toContain('Tests:       3 passed, 3 total');
});
