import { expect } from '@playwright/test';
import { audit } from './support/audit.js';
import { fulfilFrom } from './support/route-to-handlers.js';
import { serveFiles, test } from './support/servers.js';

test("v6's SearchBox has the markup, methods and events that programs use", async ({ page }) => {
  const { handlers } = await import('waychain/sandbox');
  const site = await serveFiles({ '/dist/': 'dist', '/': 'e2e/pages' });
  await page.route('https://api.tomtom.com/**', (route) => fulfilFrom(handlers, route));
  await page.goto(`${site.url}/blank.html`);
  await page.evaluate(() => (window.tt = { map: 'theirs', setProductInfo: 'theirs', plugins: { other: 1 } }));
  await page.addScriptTag({ url: 'dist/tt-services.min.js' });
  const parts = await page.evaluate(() => {
    window.heard = [];
    window.box = new tt.plugins.SearchBox(tt.services, {
      idleTimePress: 0,
      searchOptions: { key: 'k', center: [-56.17, -34.9], limit: 3 },
      labels: { placeholder: 'Where?', noResultsMessage: 'Nothing' },
      filterSearchResults: (_, index) => index < 2,
    });
    for (const name of ['resultsfound', 'resultfocused', 'resultselected', 'resultscleared']) {
      box.on(`tomtom.searchbox.${name}`, ({ data }) => heard.push({ name, ...data }));
    }
    box.once('tomtom.searchbox.loadingstarted', () => heard.push({ name: 'loading' }));
    const root = box.getSearchBoxHTML();
    const found = [
      '.tt-search-box-input-container > input.tt-search-box-input ~ .tt-search-box-close-icon',
      '.tt-search-box-result-list-container',
    ];
    const isWhole = root.matches('.tt-search-box') && found.every((selector) => root.querySelector(selector));
    document.body.innerHTML = '<main><h1>Shops</h1></main>';
    document.querySelector('main').append(root);
    return [isWhole, tt.map, tt.setProductInfo, tt.plugins.other];
  });
  expect(parts).toEqual([true, 'theirs', 'theirs', 1]);

  const input = page.getByPlaceholder('Where?');
  await input.fill('pi');
  await input.fill('pizza');
  await expect(page.locator('.tt-search-box-result-list')).toHaveCount(2);
  await page.keyboard.press('ArrowDown');
  await audit(page);
  await page.keyboard.press('Enter');
  const text = await page.evaluate(() => box.getValue());
  await page.locator('.tt-search-box-close-icon').click();
  await page.evaluate(() => {
    box.updateOptions({ ...box.getOptions(), searchOptions: { key: 'k', limit: 1 } });
    box.setValue('xyzzy');
    box.query();
  });
  await expect(page.getByRole('status')).toHaveText('Nothing');
  const result = { position: { lng: expect.closeTo(-56.17, 1), lat: expect.closeTo(-34.9, 1) } };
  expect(await page.evaluate('heard')).toMatchObject([
    { name: 'loading' },
    {
      name: 'resultsfound',
      results: { fuzzySearch: { results: [result, result] } },
      metadata: { triggeredBy: 'input' },
    },
    { name: 'resultfocused', result, text },
    { name: 'resultselected', result, text },
    { name: 'resultscleared' },
    { name: 'resultsfound', results: { fuzzySearch: { results: [] } }, metadata: { triggeredBy: 'submit' } },
  ]);
  site.close();
});

test("v6's SearchBox bears with the habits of public pages", async ({ page }) => {
  const site = await serveFiles({ '/dist/': 'dist', '/': 'e2e/pages' });
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  const json = { results: [{ address: { freeformAddress: 'Mill Lane' } }] };
  await page.route('https://api.tomtom.com/**', (route) =>
    route.fulfill({ json, headers: { 'access-control-allow-origin': '*' } }),
  );
  await page.goto(`${site.url}/blank.html`);
  await page.addScriptTag({ url: 'dist/tt-services.min.js' });
  await page.addStyleTag({ content: '.tt-search-box-result-list-container { position: absolute }' });
  await page.evaluate(() => {
    window.box = new tt.plugins.SearchBox(tt.services, { key: 'k', cssStyleCheck: false });
    document.body.append(box.getSearchBoxHTML());
    box.query();
  });
  const input = page.getByRole('combobox');
  await expect(input).not.toBeFocused();
  await input.fill('mill');
  await expect(page.getByRole('status')).toContainText('put it in searchOptions');
  expect(warnings).toEqual([expect.stringContaining('takes key in searchOptions')]);

  await page.evaluate(() => {
    box.updateOptions({ searchOptions: { key: 'k' } });
    box.query();
  });
  const list = page.getByRole('listbox');
  await expect(list).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  expect((await list.boundingBox()).width).toBeGreaterThan((await input.boundingBox()).width - 4);
  site.close();
});
