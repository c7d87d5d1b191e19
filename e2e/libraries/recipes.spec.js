// The manual's examples that need the heavy libraries, and jest with plain jsdom.
import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { promisify, stripVTControlCharacters } from 'node:util';
import { compileScript, parse } from 'vue/compiler-sfc';
import { expect } from '@playwright/test';
import { sendJson, serve } from '../../testing/loopback.js';
import { EXAMPLES, toJavaScript, typeErrorsOf } from '../support/examples.js';
import { test, WORKER_LINES } from './app.js';

const RECIPES = EXAMPLES.filter(({ needsLibraries }) => needsLibraries);
const recipe = (pattern) => toJavaScript(RECIPES.find(({ code }) => pattern.test(code)).code);

// The other specs in this folder run the recipes that this one does not.
test('each recipe type-checks, and has a test', () => {
  expect(typeErrorsOf(RECIPES, 'e2e/libraries/generated/recipes')).toBe('');
  expect(RECIPES).toHaveLength(22);
});

test('the React recipe shows places, and aborts on unmount', async ({ page, app }) => {
  await app.open(`import { key } from 'waychain'; key('k');
    ${recipe(/usePlaces[^]*useEffect/)}
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.getElementById('root'));
    const List = ({ query }) => usePlaces(query).places?.[0].poi.name;
    window.show = (query) => root.render(query ? createElement(List, { query }) : null);`);
  await page.evaluate("show('estadio centenario')");
  await expect(page.locator('#root')).toHaveText('Estadio Centenario');
  await page.route('**/stall.json*', () => {});
  await Promise.all([page.waitForRequest(/stall/), page.evaluate("show('stall')")]);
  const [aborted] = await Promise.all([page.waitForEvent('requestfailed'), page.evaluate("show('')")]);
  expect(aborted.url()).toContain('stall');
});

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
  React: `import 'waychain/search-box';
    import { createElement, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function AddressField() {
      const [town, setTown] = useState();
      const props = { 'api-key': 'k', 'onwaychain-select': ({ detail }) => setTown(detail.postal.city) };
      return createElement('waychain-search', props, createElement('input', { 'aria-label': 'Address' }), createElement('output', null, town));
    }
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

const ANGULAR_FORM = `
  import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
  import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
  import 'waychain/search-box';

  @Component({
    selector: 'app-address',
    imports: [ReactiveFormsModule],
    schemas: [CUSTOM_ELEMENTS_SCHEMA],
    template: \`
      <form [formGroup]="form">
        <waychain-search api-key="k" [attr.limit]="limit"><input formControlName="address" aria-label="Address"></waychain-search>
        <input type="hidden" formControlName="lat" data-waychain="position.lat">
      </form>
      <output>{{ form.value.lat }}</output>\`,
  })
  class AddressForm {
    limit = 3;
    form = new FormGroup({ address: new FormControl(''), lat: new FormControl('') });
  }`;

test('Angular binds an attribute, and its form gets the position', async ({ page, app }) => {
  await app.open(
    `import '@angular/compiler';
    import { bootstrapApplication } from '@angular/platform-browser';
    ${toJavaScript(ANGULAR_FORM)}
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

test('the planner lists the stops in range with their door times, follows the van, and fits the map', async ({
  page,
  context,
  app,
}) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: -34.9068, longitude: -56.196 });
  await app.open(
    `import 'leaflet/dist/leaflet.css'; import { key } from 'waychain'; key('k');${recipe(/routeStops/)}`,
  );
  const stops = ['Sarandí 600', 'Bulevar España 2603', 'Canelones 1500', 'Colonia 1329'];
  await expect(page.getByRole('listitem')).toHaveText(stops.map((stop) => RegExp(`^\\d\\d:\\d\\d ${stop}`)));
  const minutes = (await page.getByRole('listitem').allTextContents()).map(
    (text) => text.slice(0, 2) * 60 + +text.slice(3, 5),
  );
  const DAY = 24 * 60;
  // The last leg alone takes under four minutes.
  expect((minutes[3] - minutes[2] + DAY) % DAY).toBeGreaterThanOrEqual(5);
  await expect(page.locator('output')).toHaveText(/^Next: Sarandí 600.*, in \d/);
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

test("the recipe for a company's proxy goes through it", async () => {
  const api = await serve((_, response) => sendJson(response, { results: [{ id: 'found' }] }));
  const tunnels = [];
  const proxy = createServer().on('connect', ({ url }, socket) => {
    tunnels.push(url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(new URL(api.url).port, '127.0.0.1'), socket, () => {});
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const source = `${recipe(/undici/)}
    import { geocode } from 'waychain';
    configure({ baseUrl: '${api.url}' });
    console.log((await geocode('a').go())[0].id);
    process.exit();`;
  const options = { cwd: 'e2e/libraries', env: { HTTP_PROXY: `http://127.0.0.1:${proxy.address().port}` } };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '--eval', source],
    options,
  );
  for (const server of [api, proxy]) server.close();
  expect([stdout, tunnels]).toEqual(['found\n', [new URL(api.url).host]]);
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
