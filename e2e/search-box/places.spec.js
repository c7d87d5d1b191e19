// The search box on Places Search, with no key.
import { expect } from '@playwright/test';
import { createProxy } from 'waychain/proxy';
import { sandboxFetch } from 'waychain/sandbox';
import { createSandbox } from 'waychain/sandbox/custom';
import { audit } from '../support/audit.js';
import { LAT, test } from '../support/box-site.js';

const FORM = `<form><waychain-search search="places" delay="0" autofill must-choose>
  <input id="a" name="street" aria-label="Street" autocomplete="address-line1"></waychain-search>
  <input name="flat" aria-label="Flat" autocomplete="address-line2"><input name="city" aria-label="City" autocomplete="address-level2">
  <input type="hidden" name="quality" data-waychain="quality">${LAT}</form>`;

const address = {
  streetName: 'Colonia',
  streetNumber: '1329',
  municipality: 'Montevideo',
  countryCode: 'UY',
};
const SANDBOXES = {
  Montevideo: sandboxFetch,
  custom: createSandbox({ places: [{ position: [-34.9, -56.18], address }] }),
};

/** The page's /api becomes the real proxy before a sandbox. Gives the paths that it is asked for. */
async function throughProxy(page, fetch) {
  const proxy = createProxy({
    key: 'any',
    prefix: '/api',
    services: ['suggestPlaces', 'placeDetails'],
    fetch,
  });
  const paths = [];
  await page.route('**/api/**', async (route) => {
    const request = route.request();
    paths.push(request.url().split('/places/')[1].split('/')[0]);
    const reply = await proxy(
      new Request(request.url(), {
        method: request.method(),
        headers: request.headers(),
        body: request.postData(),
      }),
    );
    await route.fulfill({ status: reply.status, body: await reply.text() });
  });
  return paths;
}

for (const [name, sandbox] of Object.entries(SANDBOXES)) {
  test(`it fills a form through the proxy on the ${name} sandbox, and takes a correction`, async ({
    page,
    shop,
  }) => {
    const paths = await throughProxy(page, sandbox);
    await shop.open(FORM);
    await shop.type('colonia 1329 dpto 4');
    await expect(page.getByText('© TomTom, © OpenStreetMap')).toBeVisible();
    await audit(page);
    await shop.options.first().click();
    const filled = {
      street: 'Colonia 1329',
      flat: 'dpto 4',
      city: 'Montevideo',
      quality: 'exact',
      lat: expect.stringMatching(/^-34\.9/),
    };
    await expect.poll(shop.sent).toEqual(filled);
    expect(paths).toEqual(['suggest', 'details']);

    await page.getByLabel('City').fill('Cordón');
    expect(await shop.sent()).toMatchObject({ lat: '', quality: '' });
    await shop.choose('colonia 1329');
    await expect.poll(shop.sent).toEqual({ ...filled, city: 'Cordón' });
  });
}

test('without the details there is no choice, and the text stays', async ({ page, shop }) => {
  await throughProxy(page, sandboxFetch);
  await page.route('**/details/**', (route) => route.fulfill({ status: 500, json: {} }));
  await shop.open(FORM);
  await shop.choose('colonia 1329 dpto 4');
  await expect(page.getByRole('status')).toContainText('The search failed');
  expect(await shop.sent()).toMatchObject({ street: 'colonia 1329 dpto 4', lat: '' });
});

test('searchControl moves the map to the details, and shows miles', async ({ page, shop }) => {
  await throughProxy(page, sandboxFetch);
  await shop.open('');
  await page.evaluate(() => {
    const map = {
      getCenter: () => ({ lat: -34.9, lng: -56.1 }),
      fitBounds: ([corner]) => (window.corner = corner),
    };
    document
      .querySelector('main')
      .append(tomtom.searchControl({ search: 'places', units: 'imperial', limit: 3 }).onAdd(map));
  });
  await shop.type('teatro solis', 'input');
  await expect(shop.options.first()).toContainText(/\d mi$/);
  await shop.options.first().click();
  await expect.poll(() => page.evaluate('window.corner?.lng')).toBeCloseTo(-56.2, 1);
});
