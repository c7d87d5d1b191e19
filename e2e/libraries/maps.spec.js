// The objects of real maps as input, and the search box on real maps.
import { expect } from '@playwright/test';
import { audit } from '../support/audit.js';
import { test } from './app.js';

const READERS = `
  import { alongRouteSearch, configure, fuzzySearch, geometrySearch } from 'waychain';
  configure({ key: 'k' });
  const read = (chain, option) => (value) => {
    try {
      return JSON.parse(JSON.stringify(chain()[option](value)[option](), (_, n) => (n?.toFixed ? +n.toFixed(2) : n)));
    } catch (error) {
      return error.name;
    }
  };
  const [point, box] = [read(fuzzySearch, 'center'), read(fuzzySearch, 'boundingBox')];
  const [line, shape] = [read(alongRouteSearch, 'route'), read(geometrySearch, 'geometryList')];`;

const MAPS = {
  MapLibre: `
    import * as maplibregl from 'maplibre-gl';
    const style = { version: 8, sources: {}, layers: [{ id: 'land', type: 'background', paint: { 'background-color': '#dde5dc' } }] };
    const map = new maplibregl.Map({ container: 'map', style, center: [-56.17, -34.9], zoom: 13, attributionControl: false });`,
  Leaflet: `
    import L from 'leaflet';
    const map = L.map('map', { attributionControl: false }).setView([-34.9, -56.17], 14);`,
};

const CENTRE = { lat: -34.9, lon: -56.17 };
const BOX = [-56.2, -34.91, -56.1, -34.88];
const LINE = [
  { lat: 1, lon: 2 },
  { lat: 3, lon: 4 },
];
const REFUSED = 'ValidationError';

async function afterClick(page) {
  await expect(async () => {
    await page.locator('#map').click();
    expect(await page.evaluate('window.report')).toBeDefined();
  }).toPass();
  return page.evaluate('report');
}

test("MapLibre's objects are read as it means them", async ({ page, app }) => {
  await app.open(`${READERS}${MAPS.MapLibre}
    const bounds = new maplibregl.LngLatBounds(${JSON.stringify(BOX)});
    const usa = new maplibregl.LngLatBounds([-124, 31, -81, 44]);
    map.on('click', (event) => (window.report = [
      [event, map.getCenter(), String(map.getCenter()), new maplibregl.Marker().setLngLat(event.lngLat), maplibregl.MercatorCoordinate.fromLngLat(event.lngLat)].map(point),
      [bounds, String(bounds)].map(box),
      [point(event.point), point(event.originalEvent), box(usa.toArray())],
    ]));`);
  expect(await afterClick(page)).toEqual([Array(5).fill(CENTRE), [BOX, BOX], Array(3).fill(REFUSED)]);
});

test("Leaflet's objects are read as it means them", async ({ page, app }) => {
  await app.open(`${READERS}${MAPS.Leaflet}
    const bounds = L.latLngBounds([-34.91, -56.2], [-34.88, -56.1]);
    map.on('click', (event) => (window.report = [
      [event, map.getCenter(), String(map.getCenter()), L.marker(event.latlng)].map(point),
      [bounds, bounds.toBBoxString()].map(box),
      [point(L.point(4, 52)), box(map.getPixelBounds())],
      line(L.polyline([[1, 2], [3, 4]])),
      shape([L.circle([1, 2], { radius: 50 }), L.polygon([[1, 2], [3, 4], [5, 2]])]),
    ]));`);
  const shapes = [
    { type: 'CIRCLE', position: '1,2', radius: 50 },
    { type: 'POLYGON', vertices: ['1,2', '3,4', '5,2'] },
  ];
  expect(await afterClick(page)).toEqual([
    Array(4).fill(CENTRE),
    [BOX, BOX],
    [REFUSED, REFUSED],
    LINE,
    shapes,
  ]);
});

for (const inDegrees of [false, true]) {
  test(`OpenLayers' objects are read as it means them, in ${inDegrees ? 'degrees' : 'metres'}`, async ({
    page,
    app,
  }) => {
    await app.open(`${READERS}
      import Feature from 'ol/Feature.js';
      import { LineString, Point } from 'ol/geom.js';
      import OlMap from 'ol/Map.js';
      import { fromLonLat, useGeographic } from 'ol/proj.js';
      import View from 'ol/View.js';
      ${inDegrees ? 'useGeographic(); const center = [-56.17, -34.9];' : 'const center = fromLonLat([-56.17, -34.9]);'}
      const map = new OlMap({ target: 'map', controls: [], view: new View({ center, zoom: 16 }) });
      map.on('click', (event) => (window.report = [
        point(event),
        point(new Feature(new Point(event.coordinate))),
        box(map.getView().calculateExtent()).length,
        line(new LineString([[2, 1], [4, 3]])),
      ]));`);
    expect(await afterClick(page)).toEqual(
      inDegrees ? [CENTRE, CENTRE, 4, LINE] : [CENTRE, REFUSED, REFUSED.length, LINE],
    );
  });
}

for (const [name, add] of Object.entries({
  MapLibre: 'map.addControl(control)',
  Leaflet: 'control.addTo(map)',
})) {
  test(`the control on ${name} favours the centre, and moves the map to the choice`, async ({
    page,
    app,
  }) => {
    await app.open(`${MAPS[name]}
      import { searchControl } from 'waychain/search-box';
      const control = searchControl({ key: 'k', limit: 4, position: 'top-right' });
      ${add};
      Object.assign(window, { theMap: map, control, clicks: 0 });
      map.on('click', () => window.clicks++);`);
    await page.getByRole('combobox').click();
    await page.keyboard.type('teatro');
    await expect(page.getByRole('option')).toHaveCount(4);
    expect(app.urls.at(-1)).toContain('lat=-34.9&lon=-56.17');
    await audit(page);
    await page.getByRole('option').last().click();
    const { lat, lon } = await page.evaluate('control.element.place.position');
    const centre = () => page.evaluate('({ ...theMap.getCenter() })');
    await expect.poll(centre).toMatchObject({ lat: expect.closeTo(lat, 4), lng: expect.closeTo(lon, 4) });
    expect(await page.evaluate('clicks')).toBe(0);
    await page.evaluate('void theMap.removeControl(control)');
    await expect(page.getByRole('combobox')).toHaveCount(0);
  });
}
