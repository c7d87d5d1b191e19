// examples/checkout in the real Next.js, built for production with no key.
import { test as base, expect } from '@playwright/test';
import { buildCheckout, firstScripts, serveBuild } from '../../testing/next-app.ts';
import { audit } from '../support/audit.js';

const SAVED = {
  street: 'Bulevar España 2603',
  flat: '',
  city: 'Montevideo',
  lat: '-34.91273',
  lon: '-56.15747',
  quality: 'exact',
};
const NO_POSITION = { lat: '', lon: '', quality: '' };
const A_TIME = /^\d+ min from our depot$/;
const SEARCHES = '**/maps/search/**';

const test = base.extend({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
    async ({}, use) => {
      const folder = await buildCheckout('checkout');
      const site = await serveBuild(folder);
      await use({ ...site, folder });
      site.close();
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  async shop({ page, site }, use) {
    const [requests, complaints] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => complaints.push(error.message));
    const street = page.getByLabel('Street and number');
    const press = (name) => page.getByRole('button', { name }).click();
    await page.goto(site.url, { waitUntil: 'networkidle' });
    await use({
      street,
      press,
      time: page.locator('output'),
      isValid: () => page.evaluate(() => document.forms[0].checkValidity()),
      async choose(text, name) {
        await street.fill(text);
        await page.getByRole('option', { name }).first().click();
      },
      async expectOrder(wanted) {
        await press('Place the order');
        await expect
          .poll(async () => JSON.parse((await page.locator('pre').textContent()) || '{}'))
          .toMatchObject(wanted);
      },
    });
    expect(requests.filter((url) => !url.startsWith(site.url) || url.includes('key='))).toEqual([]);
    expect(complaints).toEqual([]);
  },
});

// They share one build.
test.describe.configure({ mode: 'default' });

test('the first load has the box, and no client', ({ site }) => {
  expect(firstScripts(site.folder).join()).toContain('waychain-search');
  expect(firstScripts(site.folder).join()).not.toContain('api.tomtom.com');
});

test('each address goes with its own position, and no old delivery time shows', async ({ page, shop }) => {
  const { street, time, press, choose, expectOrder } = shop;
  await press('Use my saved address');
  await expect(time).toHaveText(A_TIME);
  const savedTime = await time.textContent();
  await expectOrder(SAVED);

  await choose('colonia 1329 apto 4', 'Colonia 1329');
  await expect(time).toHaveText(A_TIME);
  await expect(time).not.toHaveText(savedTime);
  await expectOrder({ street: 'Colonia 1329', flat: 'apto 4', lon: expect.stringMatching(/^-56\.18/) });
  await audit(page);

  for (const key of ['End', '0', 'Escape']) await street.press(key);
  await expect(time).toBeEmpty();
  expect(await shop.isValid()).toBe(false);
  // Even a form that skips the browser's check gets no position with the edited text.
  await page.evaluate(() => (document.forms[0].noValidate = true));
  await expectOrder({ street: 'Colonia 13290', ...NO_POSITION });
  await page.evaluate(() => (document.forms[0].noValidate = false));

  for (const button of ['Undo my changes', 'Use my saved address']) {
    await choose('sarandi 600', 'Sarandí 600');
    await expectOrder({ street: 'Sarandí 600', lon: expect.stringMatching(/^-56\.20/) });
    await press(button);
    await expect(time).toHaveText(savedTime);
    await expectOrder(SAVED);
  }
});

test('undoing a first choice leaves no position', async ({ page, shop }) => {
  await shop.choose('colonia 1329', 'Colonia 1329');
  await expect(shop.time).toHaveText(A_TIME);
  await shop.press('Undo my changes');
  await expect(shop.time).toBeEmpty();
  await expect(page.locator('[name=lat]')).toHaveValue('');
});

test('another city takes the position from a saved address, until the place is chosen again', async ({
  page,
  shop,
}) => {
  await shop.press('Use my saved address');
  await expect(shop.time).toHaveText(A_TIME);
  await page.getByLabel('City').fill('Punta del Este');
  await expect(shop.time).toBeEmpty();
  await expect(page.locator('[name=lat]')).toHaveValue('');
  expect(await shop.street.evaluate((input) => input.validationMessage)).toContain('Choose it again');
  await shop.choose('bulevar españa 2603', '2603');
  await shop.expectOrder({ ...SAVED, city: 'Punta del Este' });
});

test('a flat stays when the number is corrected', async ({ shop }) => {
  await shop.choose('Colonia 1328 apto 4', 'Colonia 1328');
  await shop.choose('Colonia 1329', 'Colonia 1329');
  await shop.expectOrder({ street: 'Colonia 1329', flat: 'apto 4' });
});

test('after Back, an address has its position or must be chosen', async ({ page, shop, site }) => {
  await shop.choose('colonia 1329', 'Colonia 1329');
  await expect(shop.time).toHaveText(A_TIME);
  await page.goto(`${site.url}/elsewhere`);
  await page.goBack({ waitUntil: 'networkidle' });
  await shop.street.focus();
  await expect(page.getByRole('combobox')).toBeVisible();
  expect(await shop.isValid()).toBe(!!(await page.locator('[name=lat]').inputValue()));
});

test('text that was typed before the scripts came is no choice', async ({ page, shop }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => held.then(() => route.continue()));
  await page.reload({ waitUntil: 'commit' });
  await shop.street.fill('Colonia 1329');
  await page.getByLabel('City').fill('Montevideo');
  release();
  await expect(page.getByRole('combobox')).toBeVisible();
  await expect.poll(shop.isValid).toBe(false);
});

test('a search that hangs shows no old row', async ({ page, shop }) => {
  await shop.street.fill('Colonia 13');
  await expect(page.getByRole('option').first()).toBeVisible();
  await page.route(SEARCHES, () => {});
  await shop.street.pressSequentially('29');
  await expect(page.locator('.waychain-status')).toHaveText('Searching…');
  await expect(page.getByRole('option')).toHaveCount(0);
});

test('while the search is down it takes a typed address, and names no key', async ({ page, shop }) => {
  await page.route(SEARCHES, (route) => route.fulfill({ status: 403, json: {} }));
  await shop.street.fill('Colonia 1329');
  await expect(page.getByText('We cannot suggest addresses')).toBeVisible();
  await expect(page.locator('form')).not.toContainText(/key|403/i);
  await audit(page);
  await shop.street.press('Escape');
  await page.getByLabel('City').fill('Montevideo');
  await shop.expectOrder({ street: 'Colonia 1329', ...NO_POSITION });
});

test('on a phone it fits a long street, and says what it does not know yet', async ({ page, shop }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.route('**/maps/routing/**', () => {});
  await shop.choose('Avenida Libertador Brigadier General Lavalleja 9999', 'Lavalleja');
  await expect(page.getByText('but not the house')).toBeVisible();
  await expect(shop.time).toHaveText('Working out the delivery time…');
  await shop.expectOrder({ quality: 'street' });
  await audit(page);
});
