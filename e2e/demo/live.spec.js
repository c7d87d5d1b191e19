// The path for a real key. MSW handlers stand in for the live API.
import { expect } from '@playwright/test';
import { http, HttpResponse } from 'msw';
import { handlers } from 'waychain/sandbox';
import { test } from '../support/demo.js';
import { fulfilFrom } from '../support/route-to-handlers.js';

const KEY = 'LIVE0KEY0123';
const MARKUP = '<img src=x onerror=alert(1)>';
const TILE = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>';

/** Enters the key, and gives the URLs that leave the browser from then on. */
async function goLive({ page, demo }, ...overrides) {
  const urls = [];
  const tiles = http.get(
    '*/map/1/tile/*',
    () => new HttpResponse(TILE, { headers: { 'content-type': 'image/svg+xml' } }),
  );
  await page.context().route('https://api.tomtom.com/**', (route) => {
    urls.push(route.request().url());
    return fulfilFrom([...overrides, tiles, ...handlers], route);
  });
  await demo.open();
  await expect(demo.found).toHaveCount(10);
  expect(urls).toEqual([]);
  await page.locator('#badge').click();
  await page.getByLabel('TomTom API key').fill(KEY);
  await demo.audit();
  await page.keyboard.press('Enter');
  await expect(page.locator('#badge')).not.toHaveText('Sandbox data');
  return urls;
}

test('a key switches to the live API and its tiles, and shows nowhere', async ({ page, demo }) => {
  const urls = await goLive({ page, demo });
  await page.getByRole('tab', { name: 'Route' }).click();
  await expect(demo.outcomes).toHaveText(['200', '200']);
  await expect(page.locator('#badge')).toHaveText('Live TomTom API');
  for (const path of ['/map/1/tile/', '/calculateRoute/'])
    expect(urls.find((url) => url.includes(path))).toContain(`key=${KEY}`);
  const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
  expect(page.url() + (await page.locator('#sheet').innerHTML()) + stored).not.toContain(KEY);

  await page.locator('#badge').click();
  await page.getByRole('button', { name: 'Use the sandbox' }).click();
  await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toBeVisible();
  await page.getByRole('tab', { name: 'Reach' }).click();
  await expect(page.locator('.reach-area')).toBeVisible();
  expect(urls.filter((url) => /key=sandbox|Reachable/.test(url))).toEqual([]);
});

test('markup that is typed or returned stays text', async ({ page, demo }) => {
  const place = {
    id: '1',
    type: 'POI',
    poi: { name: MARKUP, categories: [MARKUP] },
    address: { freeformAddress: MARKUP },
    position: { lat: -34.9, lon: -56.17 },
  };
  await goLive(
    { page, demo },
    http.get('*/search/2/search/*', () => HttpResponse.json({ summary: {}, results: [place] })),
  );
  await page.getByRole('combobox').fill(MARKUP);
  await expect(demo.code).toContainText(`.query('${MARKUP}')`);
  await page.getByRole('option', { name: MARKUP }).click();
  await expect(page.locator('.leaflet-popup strong')).toHaveText(MARKUP);
  await demo.audit();
  await demo.clickInPopup('Route to here');
  await expect(page.getByRole('combobox', { name: 'To', exact: true })).toHaveValue(MARKUP);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

test.describe(() => {
  test.use({ allowedErrors: /status of 401|CORS|ERR_FAILED/ });

  async function expectWayBack({ page, demo }, badge) {
    await expect(page.locator('#badge')).toHaveText(badge);
    await demo.audit();
    await page.getByRole('button', { name: 'Back to the sandbox' }).click();
    await expect(demo.found).toHaveCount(10);
    await expect(page.locator('#badge')).toHaveText('Sandbox data');
  }

  test('a refusal that has no CORS headers is not taken for a working key @phone', async ({ page, demo }) => {
    // Playwright adds the header unless there is one, so this one names another origin.
    await page.route('https://api.tomtom.com/search/**', (route) =>
      route.fulfill({ status: 403, headers: { 'access-control-allow-origin': 'https://other.example' } }),
    );
    await goLive({ page, demo });
    await expect(page.getByRole('alert')).toContainText('a refused key can look like that');
    await expectWayBack({ page, demo }, 'No answer');
  });

  test('a refused key is explained, and not repeated', async ({ page, demo }) => {
    const refusal = () =>
      HttpResponse.json({ detailedError: { message: `No such key: ${KEY}` } }, { status: 401 });
    await goLive({ page, demo }, http.get('*/search/*', refusal));
    await expect(demo.status).toContainText('TomTom refused the key.');
    await expect(demo.status).not.toContainText(KEY);
    await expectWayBack({ page, demo }, 'Key refused');
  });
});

test.describe(() => {
  test.use({ allowedErrors: /status of 503/ });

  test('bulk work says when an outage pauses it, and goes on', async ({ page, demo }) => {
    let isDown = true;
    const noneFound = { statusCode: 200, response: { results: [] } };
    const batches = http.post('*/batch/*', async ({ request }) => {
      const { batchItems } = await request.json();
      if (isDown && batchItems.length < 100) return HttpResponse.json({}, { status: 503 });
      return HttpResponse.json({ batchItems: batchItems.map(() => noneFound) });
    });
    await goLive({ page, demo }, batches);
    await page.getByRole('tab', { name: 'Bulk' }).click();
    await page
      .getByRole('textbox', { name: 'Addresses' })
      .fill(Array.from({ length: 150 }, (_, i) => `Street ${i}`).join('\n'));
    await page.getByRole('button', { name: 'Geocode' }).click();
    await expect(demo.status).toContainText('Paused by an outage');
    isDown = false;
    await expect(demo.status).toHaveText('0 found, 150 failed.');
  });
});
