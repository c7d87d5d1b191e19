import { expect } from '@playwright/test';
import { test } from '../support/demo.js';

async function pick(page, field, text, name) {
  await page.getByRole('combobox', { name: field, exact: true }).fill(text);
  await page.getByRole('option', { name }).first().click();
}

test('it opens with an example on a credited map @phone', async ({ demo, page }) => {
  await demo.open();
  await expect(demo.found).toHaveCount(10);
  await expect(page.locator('.pin.place')).toHaveText(['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']);
  await expect(demo.code).toContainText(".query('pizza')");
  await expect(page.locator('#requests')).toContainText('GET /search/2/search/pizza.json');
  await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toBeVisible();
  await expect(page.locator('#badge')).toHaveText('Sandbox data');
  await demo.audit();
});

test('search works by keyboard alone @phone', async ({ demo, page }) => {
  await demo.open();
  const field = page.getByRole('combobox', { name: 'Search' });
  await expect(field).toBeVisible();
  await expect(async () => {
    await page.keyboard.press('Tab');
    await expect(field).toBeFocused({ timeout: 50 });
  }).toPass({ intervals: [0] });
  await page.keyboard.type('teatro sol');
  await expect(page.getByRole('option')).toHaveCount(2);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.getByRole('option', { selected: true })).toContainText('Teatro Solís');
  await demo.audit();
  await page.keyboard.press('Enter');
  await expect(page.locator('.leaflet-popup')).toContainText('Theater');
  await expect(page.locator('.leaflet-popup')).toContainText('Teatro Solís');
  await demo.audit();
});

test('search says when it finds nothing, and when it is empty', async ({ demo, page }) => {
  await demo.open('#q=xyzzy');
  await expect(demo.status).toContainText('Nothing found for “xyzzy”');
  await demo.audit();
  await page.getByRole('combobox').clear();
  await expect(demo.status).toContainText('What are you looking for?');
  await demo.audit();
});

test('a click on the map gives its address', async ({ demo, page }) => {
  await demo.open('#q=Colonia+1329');
  await expect(demo.found).toHaveCount(1);
  await demo.clickMap(0.35, 0.7);
  await expect(page.locator('.leaflet-popup strong')).toHaveText(/\p{L} \d+$/u);
  await expect(demo.code).toContainText('reverseGeocode');
  await demo.audit();
});

test('two results of a search become a route', async ({ demo, page }) => {
  await demo.open('#q=mercado+del+puerto');
  await demo.found.first().click();
  await demo.clickInPopup('Route from here');
  await page.getByRole('tab', { name: 'Search' }).click();
  await page.getByRole('combobox', { name: 'Search' }).fill('montevideo shopping');
  await page
    .getByRole('option', { name: /^Montevideo Shopping/ })
    .first()
    .click();
  await demo.clickInPopup('Route to here');
  await expect(page.getByRole('combobox', { name: 'From' })).toHaveValue('Mercado del Puerto');
  await expect(page.getByRole('combobox', { name: 'To', exact: true })).toHaveValue('Montevideo Shopping');
  await expect(page.locator('.route-line')).toBeVisible();
});

test('a route has stops, modes, turns and places on the way @phone', async ({ demo, page }) => {
  await demo.open('#tool=route');
  const summary = page.locator('.summary');
  await expect(summary).toHaveText(/^\d+ min [\d.]+ km$/);
  await expect(page.getByRole('list', { name: 'Turns' })).toContainText('onto Avenida 18 de Julio');
  await expect(page.locator('.pin.place')).toHaveCount(4);
  await demo.audit();

  await page.getByLabel('Places along the way').fill('farmacia');
  await expect(page.locator('#requests li')).toHaveText([
    /calculateRoute/,
    /AlongRoute.caf/,
    /AlongRoute.farmacia/,
  ]);

  const changesRoute = async (action) => {
    const before = await summary.textContent();
    await action();
    await expect(summary).not.toHaveText(before);
  };
  await changesRoute(() => page.getByRole('radio', { name: 'Walk' }).check());
  await page.getByRole('button', { name: 'Add a stop' }).click();
  await page.keyboard.type('punta carr');
  await expect(page.getByRole('option').first()).toBeVisible();
  await demo.audit();
  await page.keyboard.press('ArrowDown');
  await changesRoute(() => page.keyboard.press('Enter'));
  await changesRoute(() => pick(page, 'To', 'bulevar españa 2603', /Bulevar España 2603/));
  await changesRoute(() => page.getByRole('button', { name: 'Remove Stop 1' }).click());
  await changesRoute(() => page.locator('.pin.stop').first().dragTo(page.locator('#map')));
  await expect(page.getByRole('combobox', { name: 'From' })).toHaveValue(/^(?!Teatro)\p{L}/u);
});

test.describe(() => {
  test.use({ allowedErrors: /status of 400/ });

  test('a stop far from any road is explained', async ({ demo }) => {
    await demo.open('#tool=route&stop=-34.9,-56.17,Here&stop=-34.95,-56.2,At+sea');
    await expect(demo.status).toContainText('too far from any road');
    await demo.audit();
  });
});

test('reach shows an area and the places inside it @phone', async ({ demo, page }) => {
  await demo.open('#tool=reach');
  await expect(page.locator('.reach-area')).toBeVisible();
  await expect(demo.status).toHaveText(/ places within 4 minutes by car/);
  await demo.audit();
  const before = await page.locator('.pin.place').count();
  await page.getByRole('slider').fill('1');
  await expect(demo.status).toContainText('within 1 minute');
  expect(await page.locator('.pin.place').count()).toBeLessThan(before);
  await page.getByLabel('Places inside').fill('zoo');
  await expect(demo.status).toContainText('No “zoo” in reach');
  await expect(page.locator('#requests li')).toHaveText([
    /ReachableRange/,
    /geometrySearch.museum/,
    /geometrySearch.zoo/,
  ]);
  await demo.audit();
});

test('a link to a range on foot opens by car, and says why', async ({ demo, page }) => {
  await demo.open('#v=1&tool=reach&from=-34.90648,-56.19976,Plaza&minutes=3&mode=pedestrian&inside=museum');
  await expect(demo.status).toContainText('within 3 minutes by car');
  await expect(page.locator('.caution')).toContainText('on foot');
  await demo.audit();
});

test('pointing at a step marks its stretch on the map', async ({ demo, page }) => {
  await demo.open('#tool=route');
  const marked = page.locator('path.route-step');
  await page.locator('.turns button').nth(1).hover();
  const second = await marked.getAttribute('d');
  await page.locator('.turns button').nth(2).hover();
  await expect(marked).not.toHaveAttribute('d', second);
  await demo.audit();
  await page.mouse.move(0, 0);
  await expect(marked).toHaveCount(0);
});
