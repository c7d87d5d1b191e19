// The one browser test of `npm test`: a search and then a route, by script tag, over a real socket.
import { expect } from '@playwright/test';
import { test } from './support/servers.js';

test('a page finds a place, and a route to it', async ({ page, pageUrl, api }) => {
  await page.goto(pageUrl('blank.html'));
  await page.addScriptTag({ url: '/dist/tomtom.min.js' });
  const { place, route } = await page.evaluate(async (baseUrl) => {
    tomtom.configure({ key: 'any', baseUrl });
    const here = [-34.9065, -56.1998];
    const [found] = await tomtom.fuzzySearch().query('hospital maciel').center(here).go();
    return { place: found, route: await tomtom.routing().locations([here, found]).go() };
  }, api.url);

  expect(place.poi.name).toBe('Hospital Maciel');
  const [{ geometry, properties }] = route.features;
  const [lon, lat] = geometry.coordinates.at(-1);
  expect(Math.hypot(lat - place.position.lat, lon - place.position.lon)).toBeLessThan(0.001);
  expect(properties.summary.lengthInMeters).toBeGreaterThan(500);
});
