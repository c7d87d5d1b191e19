// The manual's examples that need the heavy libraries, and jest with plain jsdom.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { compileScript, parse } from 'vue/compiler-sfc';
import { expect } from '@playwright/test';
import { EXAMPLES, toJavaScript, typeErrorsOf } from '../support/examples.js';
import { test, WORKER_LINES } from './app.js';

const RECIPES = EXAMPLES.filter(({ needsLibraries }) => needsLibraries);
const recipe = (pattern) => toJavaScript(RECIPES.find(({ code }) => pattern.test(code)).code);

// The other specs in this folder run the recipes that this one does not.
test('each recipe type-checks, and has a test', () => {
  expect(typeErrorsOf(RECIPES, 'e2e/libraries/generated/recipes')).toBe('');
  expect(RECIPES).toHaveLength(22);
});

const MOUNTS = {
  React: `${recipe(/usePlaces[^]*useEffect/)}
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.getElementById('root'));
    const List = ({ query }) => usePlaces(query).places?.[0].poi.name;
    window.show = (query) => root.render(query ? createElement(List, { query }) : null);`,
  Vue: `${recipe(/'vue'[^]*usePlaces/)}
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

for (const [name, pattern] of Object.entries({ Leaflet: /L\.tileLayer/, MapLibre: /new Map\(/ })) {
  test(`the recipe for TomTom's tiles in ${name} loads tiles, and credits them`, async ({ page, app }) => {
    await app.open(recipe(pattern));
    await expect
      .poll(() => app.urls[0])
      .toMatch(/\/map\/1\/tile\/basic\/main\/\d+\/\d+\/\d+\.png\?key=YOUR_KEY$/);
    await expect(page.locator('#map')).toContainText('© TomTom');
  });
}

function compileVue(source) {
  const compilerOptions = { isCustomElement: (tag) => tag === 'waychain-search' };
  const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
  const options = {
    id: 'field',
    genDefaultAs: 'Field',
    inlineTemplate: true,
    templateOptions: { compilerOptions },
  };
  return toJavaScript(compileScript(descriptor, options).content);
}

const ADDRESS_FIELDS = {
  React: `${recipe(/function AddressField/)}
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(root).render(createElement(AddressField));`,
  Vue: `${compileVue(RECIPES.find(({ language }) => language === 'vue').code)}
    import { createApp } from 'vue';
    createApp(Field).mount('#root');`,
};

for (const [name, source] of Object.entries(ADDRESS_FIELDS)) {
  test(`the address field for ${name} shows the chosen town`, async ({ page, app }) => {
    await app.open(source);
    await page.getByLabel('Address').fill('colonia 1329');
    await page.getByRole('option', { name: 'Colonia 1329' }).click();
    await expect(page.locator('output')).toHaveText('Montevideo');
  });
}

test('the form-library recipe hands over the new position, and none for edited text', async ({
  page,
  app,
}) => {
  await app.open(`${recipe(/function Delivery/)}
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    const saved = { street: 'Old 1', city: 'Old', lat: '1', lon: '2' };
    createRoot(root).render(createElement(Delivery, { saved, onOrder: (values) => (window.order = values) }));`);
  const order = () => page.evaluate('document.forms[0].requestSubmit(), window.order');
  await page.getByLabel('Street').fill('bulevar españa 2603');
  await page.getByRole('option', { name: '2603' }).first().click();
  await expect
    .poll(order)
    .toEqual({ street: 'Bulevar España 2603', city: 'Montevideo', lat: '-34.91273', lon: '-56.15747' });
  await page.getByLabel('Street').fill('');
  await expect.poll(order).toMatchObject({ street: '', lat: '', lon: '' });
});

test("a hidden input's defaultValue, which React puts back at each render, does not go out with a new address", async ({
  page,
  app,
}) => {
  await app.open(`import 'waychain/search-box';
    import { createElement as h, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function Form() {
      const [renders, setRenders] = useState(0);
      return h('form', null,
        h('waychain-search', { 'api-key': 'k' }, h('input', { 'aria-label': 'Street', defaultValue: 'Old 1' })),
        h('input', { type: 'hidden', name: 'lat', defaultValue: '1.5', 'data-waychain': 'position.lat' }),
        h('button', { type: 'button', onClick: () => setRenders(renders + 1) }, 'Renders: ' + renders));
    }
    createRoot(root).render(h(Form));`);
  await page.getByLabel('Street').fill('bulevar españa 2603');
  await page.getByRole('option', { name: '2603' }).first().click();
  await page.getByText('Renders: 0').click();
  await page.getByText('Renders: 1').waitFor();
  expect(await page.evaluate(() => new FormData(document.forms[0]).get('lat'))).toBe('-34.91273');
});

test('the Angular recipe binds an attribute, and its form gets the position', async ({ page, app }) => {
  await app.open(
    `import '@angular/compiler';
    import { bootstrapApplication } from '@angular/platform-browser';
    ${recipe(/@Component/)}
    bootstrapApplication(AddressForm);`,
    { html: '<app-address></app-address>' },
  );
  await page.getByLabel('Address').fill('bulevar españa 2603');
  await page.getByRole('option', { name: '2603' }).first().click();
  await expect(page.locator('output')).toHaveText('-34.91273');
  expect(app.urls.at(-1)).toContain('limit=3');
  await page.getByLabel('Address').fill('other');
  await expect(page.locator('output')).toBeEmpty();
});

test("the recipe for v6's map through a bundler marks a result", async ({ page, app }) => {
  await app.open(WORKER_LINES + recipe(/from 'waychain\/v6\/maps/));
  await expect(page.locator('#map .maplibregl-marker')).toHaveCount(1);
});

test('the planner lists the stops in range in their best order, and fits the map to the route', async ({
  page,
  app,
}) => {
  await app.open(
    `import 'leaflet/dist/leaflet.css'; import { key } from 'waychain'; key('k');${recipe(/routeStops/)}`,
  );
  const stops = ['Sarandí 600', 'Bulevar España 2603', 'Canelones 1500', 'Colonia 1329'];
  await expect(page.getByRole('listitem')).toHaveText(stops.map((stop) => RegExp(`^\\d\\d:\\d\\d ${stop}`)));
  const [map, line] = await Promise.all(
    ['#map', '#map .leaflet-interactive'].map((part) => page.locator(part).boundingBox()),
  );
  expect(line.x).toBeGreaterThanOrEqual(map.x);
  expect(Math.max(line.width / map.width, line.height / map.height)).toBeGreaterThan(0.45);
});

test('the Express recipe forwards a search', () => {
  const source = `
    import { sandboxFetch } from 'waychain/sandbox';
    const loopbackFetch = fetch;
    globalThis.fetch = sandboxFetch;
    ${recipe(/'express'/).replace('app.listen(3000)', 'const server = app.listen(0)')}
    const reply = await loopbackFetch(\`http://127.0.0.1:\${server.address().port}/maps/search/2/search/Colonia%201329.json\`);
    console.log((await reply.json()).results[0].type);
    process.exit();`;
  const options = { cwd: 'e2e/libraries', env: { TOMTOM_KEY: 'any' }, encoding: 'utf8' };
  expect(spawnSync(process.execPath, ['--input-type=module', '--eval', source], options)).toMatchObject({
    stdout: 'Point Address\n',
    stderr: '',
  });
});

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
