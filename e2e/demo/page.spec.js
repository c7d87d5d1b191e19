import { expect } from '@playwright/test';
import { test } from '../support/demo.js';

test('the SDK copes with each bad network', async ({ demo, page }) => {
  await demo.open();
  await expect(demo.outcomes).toHaveText(['200']);
  for (const [name, outcomes] of [
    ['Flaky', /^503,dropped,200$/],
    ['Rate-limited', /^(429,)+200$/],
  ]) {
    await page.getByRole('radio', { name }).check();
    await expect.poll(async () => (await demo.outcomes.allTextContents()).join()).toMatch(outcomes);
    await expect(demo.found).toHaveCount(10);
    await demo.audit();
  }
  await page.getByRole('radio', { name: 'Slow' }).check();
  await expect(page.locator('#requests small')).toHaveText([/^\d{4,} ms$/]);
  await page.getByRole('combobox').fill('teatro solis');
  await expect(page.getByRole('option')).toHaveText([/Teatro Solís/, /Teatro Solís/]);
});

test('a link reproduces each tool', async ({ demo, page }) => {
  const changes = {
    async Search() {
      await page.getByRole('combobox').fill('farmacia');
      await expect(demo.code).toContainText('farmacia');
      await page.keyboard.press('Escape');
    },
    Route: () => page.getByRole('radio', { name: 'Bicycle' }).check(),
    Reach: () => page.getByRole('slider').fill('7'),
    Bulk: () => page.getByRole('textbox', { name: 'Addresses' }).fill('Colonia 1329\n#&=% 1'),
  };
  const shown = async () => {
    if (page.url().includes('tool=bulk')) {
      await page.getByRole('button', { name: 'Geocode' }).click();
      await expect(page.getByRole('button', { name: 'Download CSV' })).toBeVisible();
    } else {
      // The Bulk tool sends nothing the second time, as its journal has the answers.
      await expect(demo.outcomes.last()).toHaveText('200');
    }
    await expect(page.getByRole('progressbar')).toBeHidden();
    await expect(page.locator('.status.loading')).toHaveCount(0);
    return [await page.locator('#tool').innerText(), await demo.code.textContent()];
  };
  for (const [name, change] of Object.entries(changes)) {
    await demo.open(`#tool=${name.toLowerCase()}`);
    await expect(page.getByRole('tab', { name, selected: true })).toBeVisible();
    const example = await shown();
    await change();
    const changed = await shown();
    expect(changed).not.toEqual(example);
    const { hash } = new URL(page.url());
    await demo.open('#tool=search&q=');
    await demo.open(hash);
    expect(await shown()).toEqual(changed);
  }
});

test('the code that is shown is what is copied', async ({ demo, page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await demo.open("#q=l'amour+%5C");
  await expect(demo.code).toContainText(String.raw`.query('l\'amour \\')`);
  await page.getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await demo.code.textContent());
});

test('the panel is a sheet on a phone alone @phone', async ({ demo, page, hasTouch }) => {
  await demo.open();
  const handle = page.getByRole('button', { name: 'Enlarge the panel' });
  await expect(demo.found).toHaveCount(10);
  await expect(handle).toBeVisible({ visible: hasTouch });
  if (!hasTouch) return;
  await handle.tap();
  await expect(demo.found.nth(7)).toBeInViewport();
  await page.locator('#requests').scrollIntoViewIfNeeded();
  await demo.audit();
});

test('on the sandbox, no tool makes a request to another origin', async ({ demo, page, demoUrl }) => {
  const origins = new Set();
  page.context().on('request', (request) => origins.add(new URL(request.url().replace(/^blob:/, '')).origin));
  for (const link of ['#q=farmacia', '#tool=route&along=pizza', '#tool=reach', '#network=flaky']) {
    await demo.open(link);
    await expect(demo.outcomes.last()).toHaveText('200');
  }
  await demo.open('#tool=bulk');
  await page.getByRole('button', { name: 'Geocode' }).click();
  await expect(demo.status).toContainText('6 found');
  expect([...origins]).toEqual([new URL(demoUrl).origin]);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});
