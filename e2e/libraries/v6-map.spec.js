// A whole page in v6's manner, with only its tags changed.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { buildApp } from '../../testing/build-app.ts';
import { audit } from '../support/audit.js';
import { EXAMPLES } from '../support/examples.js';
import { test } from './app.js';

const HERE = 'e2e/libraries';
const PAGE = readFileSync(`${HERE}/v6-locator/index.html`, 'utf8');
const SCRIPT_TAGS = EXAMPLES.find(({ code }) => code.includes('<script src="tt-maps.min.js">')).code;

async function importTags() {
  const source = `
    import maps from 'waychain/v6/maps';
    import { SearchBox, services } from 'waychain/v6';
    window.tt = { ...maps, services, plugins: { SearchBox } };`;
  return `<link rel="stylesheet" href="maplibre/maplibre-gl.css">
    <script type="importmap">{ "imports": { "maplibre-gl": "/maplibre/maplibre-gl.mjs" } }</script>
    <script type="module">${await buildApp(source, { from: HERE, external: ['maplibre-gl'] })}</script>`;
}

const layersOf = (page) =>
  page.evaluate(() =>
    window.map
      .getStyle()
      ?.layers.map(({ id }) => id)
      .join(),
  );

for (const [name, tags, version] of [
  ['MapLibre 5 by script tag', () => SCRIPT_TAGS, '5'],
  ['MapLibre 6 by import', importTags, undefined],
]) {
  test(`a v6 store locator runs on ${String(name)}`, async ({ page, app }) => {
    const warnings = [];
    page.on('console', (message) => message.text().includes('waychain') && warnings.push(message.text()));
    const head = await tags();
    await page.setViewportSize(version ? { width: 900, height: 540 } : { width: 390, height: 600 });
    await app.openFiles({
      'index.html': PAGE.replace(/<!--.*-->/, () => head),
      'locator.js': readFileSync(`${HERE}/v6-locator/locator.js`),
    });
    expect(await page.evaluate(() => window.maplibregl?.getVersion()[0])).toBe(version);

    await page.locator('.mapboxgl-ctrl-top-left .tt-search-box-input').fill('colonia 1329');
    await page.locator('.tt-search-box-result-list').first().click();
    await expect(page.locator('#trip')).toHaveText(/^\d{4} m$/);
    await expect(page.locator('.mapboxgl-marker')).toHaveCount(3);
    await expect(page.getByText('Pocitos').locator('visible=true').first()).toHaveCSS(
      'border-top-color',
      'rgb(180, 69, 31)',
    );
    await expect
      .poll(() => page.evaluate(() => map.queryRenderedFeatures({ layers: ['route'] }).length))
      .toBeGreaterThan(0);

    await page.getByLabel('Traffic').check();
    expect(await layersOf(page)).toBe(
      'tomtom-map,tomtom-trafficFlow,tomtom-trafficIncidents,route,tomtom-buildings',
    );
    for (const path of ['map/1/tile/basic/main', 'tile/flow', 'tile/incidents']) {
      await expect.poll(() => app.urls.find((url) => url.includes(path))).toMatch(/\.png\?key=PAGE_KEY$/);
    }
    await expect(page.locator('#map')).toContainText('© TomTom');
    await audit(page);
    await page.getByLabel('Traffic').uncheck();
    await page.evaluate(() => void map.setStyle({ map: 'basic_night' }));
    await expect.poll(() => layersOf(page)).toBe('tomtom-map,tomtom-trafficIncidents,tomtom-buildings');
    await expect.poll(() => app.urls.some((url) => url.includes('basic/night'))).toBe(true);
    expect(warnings).toEqual([]);
  });
}

test("a page's own style and transform are kept, only TomTom gets the key, and what is missing warns once", async ({
  page,
  app,
}) => {
  const [warnings, foreign] = [[], []];
  page.on('console', (message) => message.text().includes('waychain') && warnings.push(message.text()));
  await page.context().route('https://*.tiles.test/**', (route) => {
    foreign.push(route.request().url());
    return route.fulfill({ status: 204, headers: { 'access-control-allow-origin': '*' } });
  });
  await app.openFiles({
    'index.html': `${SCRIPT_TAGS}<div id="map" style="height: 200px"></div><script>
      const source = { type: 'raster', tiles: ['https://api.tomtom.com/own/{z}/{x}/{y}'] };
      const style = { version: 8, sources: { source }, layers: [{ id: 'own', type: 'raster', source: 'source' }] };
      const transformRequest = (url) => ({ url: url.replace('.com/own', '.com.tiles.test') });
      window.map = tt.map({ key: 'PAGE_KEY', container: 'map', style, transformRequest });
      map.addTier(new tt.TrafficIncidentTier({})).hidePOI().hidePOI().addControl(new tt.plugins.PanControls());
    </script>`,
  });
  await expect.poll(() => [foreign.length > 0, app.urls.length > 0]).toEqual([true, true]);
  expect([foreign.join().includes('PAGE_KEY'), await layersOf(page)]).toEqual([
    false,
    'own,tomtom-trafficIncidents',
  ]);
  expect(warnings).toEqual([expect.stringContaining('hidePOI'), expect.stringContaining('PanControls')]);
  expect(await page.evaluate(() => map.getCenter() instanceof tt.LngLat)).toBe(true);
});

test('without MapLibre it says what to load', async ({ page, app }) => {
  await app.openFiles({ 'index.html': '<script src="tt-maps.min.js"></script>' });
  await expect(page.evaluate(() => tt.map({}))).rejects.toThrow('load MapLibre');
});

const TYPED = `
  import tt, { Marker, Popup } from 'waychain/v6/maps';
  import { SearchBox, services } from 'waychain/v6';
  const map = tt.map({ key: 'k', container: 'map', center: [4, 52], style: { map: 'basic_main' } }).showTrafficFlow();
  new Marker({ width: 30 }).setLngLat(tt.LngLat.convert([4, 52])).setPopup(new Popup().setText('Depot')).addTo(map);
  map.addControl(new SearchBox(services)).addControl(new tt.NavigationControl());
  // @ts-expect-error A map needs its container.
  tt.map({ key: 'k' });`;

for (const library of ['maplibre-gl-5', 'maplibre-gl']) {
  test(`waychain/v6/maps has types that fit ${library}`, () => {
    const folder = `${HERE}/generated/types-${library}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/page.ts`, TYPED);
    const paths = { 'maplibre-gl': [`../../node_modules/${library}/dist/maplibre-gl.d.ts`] };
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module: 'preserve',
      types: [],
      paths,
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['page.ts'] }));
    const { stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
      encoding: 'utf8',
    });
    // Our declarations are checked too. MapLibre's own need packages that are not here.
    expect(
      stdout.split('\n').filter((line) => /^\S/.test(line) && !line.includes('node_modules/maplibre-gl')),
    ).toEqual([]);
  });
}
