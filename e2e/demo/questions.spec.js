// What the map tools show belongs to the question that stands.
import { expect } from '@playwright/test';
import { test } from '../support/demo.js';

const card = (page) => page.locator('.leaflet-popup');
const field = (page, name) => page.getByRole('combobox', { name, exact: true });
const THREE_STOPS = 'stop=-34.9078,-56.2011,One&stop=-34.9,-56.18,Two&stop=-34.8945,-56.1528,Three';

for (const key of ['Tab', 'Escape']) {
  test(`text that is left at once with ${key} is still searched for`, async ({ demo, page }) => {
    await demo.open();
    await expect(demo.found).toHaveCount(10);
    await field(page, 'Search').fill('hospital');
    await page.keyboard.press(key);
    await expect(demo.found.first()).toContainText(/hospital/i);
    await expect(demo.code).toContainText("query('hospital')");
  });
}

test('a click on the map does not end a search, and its code goes with its card', async ({ demo, page }) => {
  await demo.open('#network=slow');
  await demo.clickMap(0.5, 0.5);
  await expect(demo.found).toHaveCount(10);
  await expect(demo.code).toContainText('reverseGeocode');
  await page.keyboard.press('Escape');
  await expect(demo.code).toContainText('fuzzySearch');
});

test('by keyboard a card becomes a stop, and Back and the link show it again', async ({ demo, page }) => {
  await demo.open(`#tool=search&q=farmacia&${THREE_STOPS}`);
  const row = demo.found.nth(2).getByRole('button');
  const name = await row.locator('strong').textContent();
  await row.press('Enter');
  await page.keyboard.press('Escape');
  await expect(row).toBeFocused();
  await expect(card(page)).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Route from here' })).toBeFocused();
  const { hash } = new URL(page.url());
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(field(page, 'To')).toHaveValue(name);
  await expect(field(page, 'Stop 1')).toHaveValue('Two');

  await page.goBack();
  await expect(card(page)).toContainText(name);
  await demo.open('#tool=reach');
  await demo.open(hash);
  await expect(card(page)).toContainText(name);
});

test("a step's bubble goes with its route, and closing it moves no stop", async ({ demo, page }) => {
  await demo.open(`#tool=route&${THREE_STOPS}`);
  for (const close of [
    () => demo.clickMap(0.1, 0.1),
    () => page.getByRole('radio', { name: 'Walk' }).check(),
  ]) {
    await page.locator('.turns button').nth(1).click();
    await expect(card(page)).toBeVisible();
    await close();
    await expect(card(page)).toHaveCount(0);
  }
  await expect(field(page, 'To')).toHaveValue('Three');

  await page.getByRole('button', { name: 'Remove Stop 1' }).press('Enter');
  await expect(field(page, 'To')).toBeFocused();
  await page.keyboard.type('bulevar españa 2603\n');
  await expect(field(page, 'To')).toHaveValue('Bulevar España 2603');
});

test('a range has a way to all its places', async ({ demo, page }) => {
  await demo.open('#tool=reach&inside=restaurant');
  await expect(page.locator('.pin.place')).toHaveCount(20);
  const showAll = page.getByRole('button', { name: 'Show all' });
  const total = Number(/\d+/.exec(await showAll.textContent())[0]);
  await showAll.click();
  await expect(page.locator('.pin.place')).toHaveCount(total);
});

test('a route that changes under the enlarged panel fills the map afterwards @phone', async ({
  demo,
  page,
  hasTouch,
}) => {
  test.skip(!hasTouch, 'Only a phone has the sheet');
  await demo.open('#tool=route&network=slow');
  const handle = page.getByRole('button', { name: 'Enlarge the panel' });
  await handle.tap();
  await page.getByRole('radio', { name: 'Bicycle' }).check();
  await expect(page.locator('.route-line')).toBeAttached();
  await handle.tap();
  await expect.poll(async () => (await page.locator('.route-line').boundingBox()).width).toBeGreaterThan(150);
  expect((await page.locator('#network').boundingBox()).height).toBeLessThan(80);
  await demo.audit();
});
