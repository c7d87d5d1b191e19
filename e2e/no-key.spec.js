// sandbox.min.js, on a page that is opened from a file.
import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';

test('every client of the page is answered, with no key and no request', async ({ page }, testInfo) => {
  const tags = ['tomtom', 'tt-services', 'sandbox', 'search-box'].map(
    (name) => `<script src="${pathToFileURL(`dist/${name}.min.js`).href}"></script>`,
  );
  mkdirSync(testInfo.outputDir, { recursive: true });
  writeFileSync(testInfo.outputPath('page.html'), `${tags.join('')}<waychain-search></waychain-search>`);
  const [said, requests] = [[], []];
  page.on('console', (message) => said.push(message.text()));
  page.on('request', (request) => request.url().startsWith('file:') || requests.push(request.url()));
  await page.goto(pathToFileURL(testInfo.outputPath('page.html')).href);

  const names = await page.evaluate(async () => {
    const query = 'teatro solis';
    const clients = [
      tomtom,
      tomtom.createClient(),
      tomtom.createClient().createClient({ baseUrl: 'https://shop.test/maps' }),
    ];
    const lists = await Promise.all(clients.map((client) => client.fuzzySearch({ query }).go()));
    lists.push((await tt.services.fuzzySearch({ query })).results);
    return lists.map(([place]) => place.poi.name);
  });
  expect(names).toEqual(Array(4).fill('Teatro Solís'));
  await page.getByRole('combobox').fill('colonia 1329');
  await expect(page.getByRole('option')).toContainText('Colonia 1329');
  expect([requests, said, await page.locator('link').count()]).toEqual([
    [],
    [expect.stringContaining('© OpenStreetMap contributors')],
    0,
  ]);
});
