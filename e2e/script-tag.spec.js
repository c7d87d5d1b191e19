import { expect } from '@playwright/test';
import { LEGACY_REPORT, V4_REPORT } from './support/reports.js';
import { test } from './support/servers.js';

async function reportOf(page, url) {
  await page.goto(url);
  await expect(page.locator('#report')).not.toBeEmpty();
  return JSON.parse(await page.locator('#report').textContent());
}

test("a page in v4's style runs under a strict policy, and in a worker", async ({ page, pageUrl }) => {
  expect(await reportOf(page, pageUrl('v4.html'))).toEqual(V4_REPORT);
});

test('the legacy build runs in a modern browser too', async ({ page, pageUrl }) => {
  expect(await reportOf(page, pageUrl('legacy.html'))).toEqual(LEGACY_REPORT);
});

test('across origins a GET has no preflight, and a POST has one', async ({ page, pageUrl, api }) => {
  await reportOf(page, pageUrl('v4.html'));
  const methods = () => [...new Set(api.requests.map(({ method }) => method))];
  expect(methods()).toEqual(['GET']);
  await page.evaluate(() => tomtom.geocode([{ query: 'Colonia' }]).go());
  expect(methods()).toEqual(['GET', 'OPTIONS', 'POST']);
  expect(api.requests.at(-1).headers['tomtom-user-agent']).toBe('Store locator/1.0');
});

test("a preflight of Places Search asks only for the API's own headers", async ({ page, pageUrl, api }) => {
  await reportOf(page, pageUrl('v4.html'));
  const title = await page.evaluate(async () => {
    tomtom.configure({ language: 'es-ES' });
    const [place] = await tomtom.suggestPlaces({ query: 'teatro sol' }).go();
    await tomtom.discoverPlaces({ query: 'museo' }).go();
    return (await tomtom.placeDetails({ place }).go()).title;
  });
  expect(title).toBe('Teatro Solís');
  const requests = api.requests.filter(({ url }) => url.startsWith('/maps/orbis/'));
  const asked = requests.flatMap(({ headers }) => headers['access-control-request-headers'] ?? []);
  expect(asked).toEqual([
    'attributes,content-type,tomtom-api-key,tomtom-api-version',
    'attributes,content-type,tomtom-api-key,tomtom-api-version',
    'attributes,tomtom-api-key,tomtom-api-version',
  ]);
  expect(requests.filter(({ url }) => url.includes('key'))).toEqual([]);
});

test('hidden response headers do no harm', async ({ page, pageUrl }) => {
  await reportOf(page, pageUrl('v4.html'));
  const outcome = await page.evaluate(async () => [
    (await tomtom.geocode({ query: 'limited' }).go()).summary.query,
    await tomtom
      .routing({ locations: '1,2:3,4' })
      .go()
      .catch(({ name, trackingId }) => `${name} ${trackingId}`),
  ]);
  expect(outcome).toEqual(['limited', 'ApiError undefined']);
});

test('a timeout closes the socket', async ({ page, pageUrl, api }) => {
  await reportOf(page, pageUrl('v4.html'));
  expect(
    await page.evaluate(() =>
      tomtom
        .geocode({ query: 'stall', timeout: 1000 })
        .go()
        .catch(({ name }) => name),
    ),
  ).toBe('TimeoutError');
  await api.requests.find(({ url }) => url.includes('stall')).closed;
});
