// A whole page in v6's manner, with only its tags changed.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { write } from '../../scripts/build/files.ts';
import { buildChunks } from '../../testing/build-app.ts';
import { audit } from '../support/audit.js';
import { EXAMPLES } from '../support/examples.js';
import { test, WORKER_LINES } from './app.js';

const HERE = 'e2e/libraries';
const PAGE = readFileSync(`${HERE}/v6-locator/index.html`, 'utf8');
const SCRIPT_TAGS = EXAMPLES.find(({ code }) => code.includes('<script src="tt-maps.min.js">')).code;

async function importTags(folder) {
  const source = `${WORKER_LINES}
    import maps from 'waychain/v6/maps';
    import { SearchBox, services } from 'waychain/v6';
    window.tt = { ...maps, services, plugins: { SearchBox } };`;
  const files = await buildChunks(source, { from: HERE });
  for (const { fileName, code, source: asset } of files) write(`${folder}/${fileName}`, code ?? asset);
  return `<link rel="stylesheet" href="maplibre/maplibre-gl.css"><script type="module" src="${files[0].fileName}"></script>`;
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
    const head = await tags(app.folder);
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

const mapPage = (options) => ({
  'index.html': `<meta charset="utf-8">${SCRIPT_TAGS}<div id="map" style="height: 300px"></div><script>
    window.map = tt.map({ key: 'K', container: 'map', center: [5, 52], zoom: 3, ${options} });
    window.loaded = map.once('load');
  </script>`,
});

test.describe('on a dense phone', () => {
  test.use({ viewport: { width: 390, height: 600 }, deviceScaleFactor: 2 });

  test('a satellite style has sharp names in the language that is set, and the credit stays in sight', async ({
    page,
    app,
  }) => {
    await app.openFiles(
      mapPage("style: '2/basic_street-satellite', language: 'de-DE', geopoliticalView: 'IN'"),
    );
    const last = (part) => () => app.urls.findLast((url) => url.includes(part))?.replace(/.*\./, '');
    await expect.poll(last('/sat/main/')).toBe('jpg?key=K');
    await expect.poll(last('/hybrid/main/')).toBe('png?tileSize=512&language=de-DE&view=IN&key=K');
    await page.evaluate('loaded.then(() => void map.setLanguage("fr-FR"))');
    await expect.poll(last('/hybrid/main/')).toContain('language=fr-FR');
    await page
      .locator('canvas')
      .dragTo(page.locator('canvas'), { targetPosition: { x: 50, y: 50 }, steps: 5 });
    await expect(page.getByText('© TomTom')).toBeVisible();
  });
});

test("v6's callbacks, options and pins work, and each on can be chained and unsubscribed", async ({
  page,
  app,
}) => {
  await app.openFiles(mapPage('preserveDrawingBuffer: true'));
  const seen = await page.evaluate(async () => {
    await loaded;
    const calledBack = (call) => new Promise((resolve) => call((error, result) => resolve(error ?? result)));
    const features = [5, 5.01].map((lng) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [lng, 52] },
    }));
    map.addSource('shops', { type: 'geojson', cluster: true, data: { type: 'FeatureCollection', features } });
    await map.addLayer({ id: 'shops', type: 'circle', source: 'shops' }).once('idle');
    const id = map.querySourceFeatures('shops')[0].properties.cluster_id;
    const element = Object.assign(document.createElement('div'), { className: 'tt-icon-marker-black' });
    const marker = new tt.Marker({ element })
      .on('dragend', () => {})
      .setLngLat([5, 52])
      .addTo(map);
    const heard = [];
    for (const owner of [
      map,
      marker,
      new tt.Popup(),
      new tt.GeolocateControl({}),
      new tt.FullscreenControl(),
    ]) {
      owner
        .on('a', () => heard.push('a'))
        .on('b', () => heard.push('b'))
        .unsubscribe();
      owner.fire('a').fire('b');
    }
    return {
      zoom: await calledBack((done) => map.getSource('shops').getClusterExpansionZoom(id, done)),
      leaves: (await calledBack((done) => map.getSource('shops').getClusterLeaves(id, 9, 0, done))).length,
      width: (await calledBack((done) => map.loadImage('https://api.tomtom.com/tile/pin.png', done))).width,
      isPreserved: map.getCanvas().getContext('webgl2').getContextAttributes().preserveDrawingBuffer,
      pinTip:
        element.offsetHeight &&
        Math.round(element.getBoundingClientRect().bottom - map.getCanvas().getBoundingClientRect().top),
      heard: heard.join(''),
    };
  });
  expect(seen).toEqual({ zoom: 12, leaves: 2, width: 1, isPreserved: true, pinTip: 150, heard: 'aaaaa' });
});

test('load fires though every tile is refused', async ({ page, app }) => {
  await page.route('**/tile/**', (route) =>
    route.fulfill({ status: 403, headers: { 'access-control-allow-origin': '*' } }),
  );
  await app.openFiles(mapPage(''));
  expect(await page.evaluate('loaded.then(({ type }) => type)')).toBe('load');
});

test("the map, a marker and the SearchBox work inside Vue's ref", async ({ page, app }) => {
  await app.open(`${WORKER_LINES}
    import { ref } from 'vue';
    import { services } from 'waychain/v6';
    import tt from 'waychain/v6/maps';
    import SearchBox from 'waychain/v6/search-box';
    const map = ref(tt.map({ key: 'k', container: 'map', center: [-56.19, -34.905], zoom: 13 }));
    const box = ref(new SearchBox(services, { searchOptions: { key: 'k' }, filterSearchResults: () => true }));
    const markers = ref([new tt.Marker()]);
    window.map = map;
    map.value.addControl(box.value, 'top-left').showTrafficFlow();
    box.value.on('tomtom.searchbox.resultsfound', ({ data }) => (window.summary = data.results.fuzzySearch.summary));
    box.value.on('tomtom.searchbox.resultselected', async ({ data }) => {
      markers.value[0].setLngLat(data.result.position).addTo(map.value);
      const route = await services.calculateRoute({ key: 'k', locations: [data.result.position, [-56.2, -34.907]] });
      map.value.addLayer({ id: 'route', type: 'line', source: { type: 'geojson', data: route.toGeoJson() }, paint: { 'line-color': 'red' } });
    });`);
  await page.locator('.tt-search-box-input').fill('colonia 1329');
  await page.locator('.tt-search-box-result-list').first().click();
  await expect(page.locator('.mapboxgl-marker')).toHaveCount(1);
  await expect.poll(() => page.evaluate(() => map.value.queryRenderedFeatures().length)).toBeGreaterThan(0);
  await expect.poll(() => app.urls.join()).toContain('tile/flow');
  expect(await page.evaluate('summary.numResults')).toBeGreaterThan(0);
});

test('on MapLibre 6 with no worker, the console says what to do', async ({ page, app }) => {
  const advice = page.waitForEvent('console', (message) => message.text().includes('setWorkerUrl'));
  await app.open("import tt from 'waychain/v6/maps'; tt.map({ key: 'k', container: 'map' });");
  expect((await advice).text()).toContain('migrating.md');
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
  const marker: tt.Marker = new Marker().on('dragend', (event) => event.target.getLngLat()).addTo(map);
  map.on('click', ({ lngLat }) => marker.setLngLat(lngLat)).on('click', 'shops', ({ features }) => features).unsubscribe();
  new tt.GeolocateControl().on('geolocate', ({ coords }) => coords.latitude).trigger();
  map.getSource<tt.GeoJSONSource>('shops')?.getClusterExpansionZoom(1, (error, zoom) => error ?? map.zoomTo(zoom));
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
