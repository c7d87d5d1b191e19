// What a moved page shows, on MapLibre 5 and 6.
import { expect } from '@playwright/test';
import { keepScreenshot } from '../support/audit.js';
import { EXAMPLES } from '../support/examples.js';
import { test, WORKER_LINES } from './app.js';

const SCRIPT_TAGS = EXAMPLES.find(({ code }) => code.includes('<script src="tt-maps.min.js">')).code;
const MAP = "{ key: 'k', container: 'map', center: [-56.17, -34.9], zoom: 13 }";

const OPENERS = {
  'MapLibre 5': (app) =>
    app.openFiles({
      'index.html': `<!doctype html>${SCRIPT_TAGS}<div id="map" style="width: 640px; height: 420px"></div>`,
    }),
  'MapLibre 6': (app) =>
    app.open(`${WORKER_LINES}
      import maps from 'waychain/v6/maps';
      import { SearchBox, services } from 'waychain/v6';
      window.tt = { ...maps, services, plugins: { SearchBox } };`),
};

/** Red stripes, so that traffic shows in a screenshot. */
const drawStripes = () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
  Object.assign(canvas.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 120, 256, 6);
  return canvas.toDataURL().split(',')[1];
};

for (const [name, open] of Object.entries(OPENERS)) {
  test(`on ${name}, a marker stands on its point, traffic is fetched again, and the credit shows`, async ({
    page,
    app,
  }) => {
    await open(app);
    await page.waitForFunction('window.tt');
    const tile = Buffer.from(await page.evaluate(drawStripes), 'base64');
    const traffic = [];
    await page.route('**/traffic/map/**', (route) => {
      traffic.push(route.request().url());
      return route.fulfill({ body: tile, contentType: 'image/png' });
    });
    await page.evaluate(`new Promise((loaded) => {
      window.map = tt.map({ ...${MAP}, attributionControl: false, stylesVisibility: { trafficIncidents: true } }).on('load', () => loaded());
      const element = Object.assign(document.createElement('div'), { id: 'own', style: 'width: 20px; height: 60px; background: navy' });
      new tt.Marker({ element }).setLngLat(map.getCenter()).addTo(map);
      new tt.Marker().setLngLat([-56.16, -34.9]).addTo(map);
    })`);
    const [own, map] = await Promise.all(['#own', '#map'].map((part) => page.locator(part).boundingBox()));
    expect(own.y + own.height).toBeCloseTo(map.y + map.height / 2, 0);
    await expect(page.locator('#map').getByText('© TomTom')).toBeVisible();
    await expect.poll(() => traffic[0]).toContain('/incidents/s0/');

    await page.evaluate(
      "map.addTier(new tt.TrafficFlowTilesTier({ style: 'tomtom://vector/1/absolute', refresh: 500 })).then(() => {})",
    );
    const flow = () => traffic.filter((url) => url.includes('/flow/absolute/'));
    await expect.poll(() => flow().length - new Set(flow()).size).toBeGreaterThan(0);
    await keepScreenshot(page);
  });

  test(`on ${name}, vector: true asks for TomTom's own style`, async ({ page, app }) => {
    await open(app);
    await page.waitForFunction('window.tt');
    await page.route('**/style/1/**', (route) =>
      route.fulfill({ json: { version: 8, sources: {}, layers: [] } }),
    );
    const asked = page.waitForRequest('**/style/1/**');
    await page.evaluate(`void tt.map({ ...${MAP}, vector: true, style: 'basic_night' })`);
    expect((await asked).url()).toContain('map=basic_night&key=k');
  });
}

test("on MapLibre 6, the guide's two cures work", async ({ page, app }) => {
  await OPENERS['MapLibre 6'](app);
  await page.waitForFunction('window.tt');
  await page.evaluate(`void (window.map = tt.map(${MAP})).on('load', () => {
    map.setMissingStyleImageResolver((id) => void map.addImage(id, new ImageData(20, 20)));
    const data = { type: 'Feature', properties: { shop: { name: 'Depot' } }, geometry: { type: 'Point', coordinates: [-56.17, -34.9] } };
    map.addLayer({ id: 'shops', type: 'symbol', source: { type: 'geojson', data }, layout: { 'icon-image': 'pin' } });
  })`);
  await expect
    .poll(() => page.evaluate('map.queryRenderedFeatures()[0]?.properties.shop'))
    .toEqual({ name: 'Depot' });
});

test('the early SearchBox takes fuzzySearch, and gives its results as a list', async ({ page, app }) => {
  await OPENERS['MapLibre 5'](app);
  await page.evaluate(() => {
    const box = new tt.plugins.SearchBox(tt.services.fuzzySearch, { searchOptions: { key: 'k', limit: 2 } });
    box.on(
      'tomtom.searchbox.resultsfound',
      ({ data }) => (window.found = data.results.map(({ type }) => type)),
    );
    document.body.append(box.getSearchBoxHTML());
  });
  await page.getByRole('combobox').fill('pizza');
  await expect.poll(() => page.evaluate('window.found')).toEqual(['POI', 'POI']);
});
