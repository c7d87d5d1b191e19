import { expect, test } from '@playwright/test';
import { handlers } from 'waychain/sandbox';
import { buildChunks } from '../../testing/build-app.ts';
import { serve } from '../../testing/loopback.js';
import { fulfilFrom } from '../support/route-to-handlers.js';

const APP = `
  import 'waychain/search-box/lazy';
  document.querySelector('waychain-search').labels = { found: () => 'Gevonden' };`;

test('the lazy box works on Places Search', async ({ page }) => {
  const chunks = await buildChunks(APP);
  const site = await serve(({ url }, response) => {
    const chunk = chunks.find(({ fileName }) => url.endsWith(fileName));
    response.setHeader('content-type', chunk ? 'text/javascript' : 'text/html').end(
      chunk?.code ??
        `<form><waychain-search search="places" api-key="k"><input></waychain-search>
        <input type="hidden" data-waychain="position.lat"></form><script type="module" src="${chunks[0].fileName}"></script>`,
    );
  });
  await page.route('https://api.tomtom.com/**', (route) => fulfilFrom(handlers, route));
  await page.goto(site.url);
  await page.locator('input').first().fill('bulevar españa 2603');
  await page.getByRole('option').click();
  await expect(page.locator('[type=hidden]')).toHaveValue('-34.91273');
  site.close();
});

test('the lazy box loads when somebody comes near, and loses no key or property meanwhile', async ({
  page,
}) => {
  const [entry, ...rest] = await buildChunks(APP);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const site = await serve(async ({ url }, response) => {
    const chunk = [entry, ...rest].find(({ fileName }) => url.endsWith(fileName));
    if (chunk && chunk !== entry) await released;
    response.setHeader('content-type', chunk ? 'text/javascript' : 'text/html').end(
      chunk?.code ??
        `<form><waychain-search api-key="k" delay="60000"><input name="address" value="Old"></waychain-search>
        <input type="hidden" name="lat" value="1" data-waychain="position.lat"></form><script type="module" src="${entry.fileName}"></script>`,
    );
  });
  const asked = [];
  await page.route('https://api.tomtom.com/**', (route) => {
    asked.push(route.request().url());
    return route.fulfill({
      json: { results: [{ address: { freeformAddress: 'Mill Lane' } }] },
      headers: { 'access-control-allow-origin': '*' },
    });
  });
  const scripts = () => site.requests.filter(({ url }) => url.endsWith('.js')).length;

  await page.goto(site.url);
  expect(scripts()).toBe(1);
  await page.locator('[name=address]').fill('mill');
  await page.keyboard.type(' lane\n');
  release();
  await expect(page.getByRole('status')).toHaveText('Gevonden');
  expect(asked).toEqual([expect.stringContaining('/mill%20lane.json')]);
  await expect(page.locator('[name=lat]')).toHaveValue('');
  site.close();
});
