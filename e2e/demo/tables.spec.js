// The Bulk tool with a key: what it pays for, and what it is unsure of.
import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import { keepScreenshot } from '../support/audit.js';
import { test as base } from '../support/demo.js';

const SHOPS =
  'Shop,Adresse,Kaff,Code\nHub,Eichweg 9,Aalen,007\nHut,Eschweg 3,Typo,008\nHof,Nirgends 1,Bonn,009\n';

/** "Nirgends" is not found, and "Typo" only in another town. */
function find(query) {
  const door = (freeformAddress, score, lat) => ({
    id: freeformAddress,
    type: 'Point Address',
    matchConfidence: { score },
    position: { lat, lon: 7 },
    address: { freeformAddress },
  });
  if (query.includes('Nirgends')) return [];
  return query.includes('Typo')
    ? [door('Eschweg 3, Kiel', 0.31, 54)]
    : [door(query, 1, 50), door(`${query}-Beuel`, 0.9, 51)];
}

const test = base.extend({
  async bulk({ demo, page }, use) {
    const sent = [];
    await page.context().route('https://api.tomtom.com/**', (route) => {
      const queries = route
        .request()
        .postDataJSON()
        ?.batchItems.map(({ query }) => decodeURIComponent(/([^/]*)\.json/.exec(query)[1]));
      if (!queries) return route.fulfill({ status: 204 });
      sent.push(...queries);
      const batchItems = queries.map((query) => ({ statusCode: 200, response: { results: find(query) } }));
      return route.fulfill({ json: { batchItems }, headers: { 'access-control-allow-origin': '*' } });
    });
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    await demo.open('#tool=bulk&lines=');
    await press('Sandbox data');
    await page.getByLabel('TomTom API key').fill('made-up');
    await press('Use the live API');
    await expect(page.getByRole('button', { name: 'Try 1,000' })).toBeHidden();
    await use({
      press,
      /** Since it was last asked. */
      sent: () => sent.splice(0),
      tick: (name) => page.getByRole('checkbox', { name }).click(),
      open: (name, buffer) =>
        page
          .getByLabel('Open a file')
          .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(buffer) }),
      async download(kind) {
        const [file] = await Promise.all([page.waitForEvent('download'), press(`Download ${kind}`)]);
        return readFile(await file.path());
      },
      asksBeforeLeaving: () =>
        page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true }))),
    });
  },
});

test('it asks when unsure, pays for no row twice, and takes a correction @phone', async ({
  demo,
  page,
  bulk,
}) => {
  async function geocode(summary) {
    await bulk.press('Geocode');
    await expect(demo.status).toHaveText(summary);
  }
  await bulk.open('shops.csv', SHOPS);
  await expect(demo.status).toContainText('No column is plainly the town.');
  await demo.audit();
  await bulk.tick('Kaff');
  expect(await bulk.asksBeforeLeaving()).toBe(false);
  await geocode('1 found, 1 doubtful, 1 failed.');
  expect([bulk.sent(), await bulk.asksBeforeLeaving()]).toEqual([
    ['Eichweg 9, Aalen', 'Eschweg 3, Typo', 'Nirgends 1, Bonn'],
    true,
  ]);

  await geocode('1 found, 1 doubtful, 1 failed.');
  await bulk.tick('Kaff');
  await bulk.tick('Kaff');
  await geocode('1 found, 1 doubtful, 1 failed.');
  expect(bulk.sent()).toEqual([]);

  await bulk.press('Edit row 3');
  await page.getByLabel('Corrected address').fill('Eschweg 3, Bonn');
  await page.keyboard.press('Enter');
  const match = page.getByRole('list', { name: 'Matches' }).getByRole('button', { name: /Beuel/ });
  await match.scrollIntoViewIfNeeded();
  await demo.audit();
  await match.click();
  await expect(demo.status).toHaveText('2 found, 1 failed.');
  const csv = await bulk.download('CSV');
  expect(Papa.parse(String(csv)).data[2]).toEqual([
    'Hut',
    'Eschweg 3',
    'Typo',
    '008',
    '51',
    '7',
    'Eschweg 3, Bonn-Beuel',
    'door, corrected',
    '',
  ]);
  expect([bulk.sent(), await bulk.asksBeforeLeaving()]).toEqual([['Eschweg 3, Bonn'], false]);

  // With other ticks the journal knows no row, so only the file's own coordinates can spare them.
  const workbook = await bulk.download('xlsx');
  await bulk.open('shops-geocoded.xlsx', workbook);
  await expect(page.locator('.preview')).toContainText('2 have coordinates already');
  await geocode('2 found, 1 failed.');
  expect(bulk.sent()).toEqual(['Nirgends 1']);
  expect([String(await bulk.download('CSV')), (await readSheet(workbook))[1][3]]).toEqual([
    String(csv),
    '007',
  ]);
});

/** An export of 80 columns, with two addresses far to the right. */
function wideExport() {
  const filler = (from, length) => Array.from({ length }, (_, at) => `Field ${from + at}`);
  const parts = ['Street', 'City', 'Zip', 'Province', 'Country'];
  const header = [
    ...filler(1, 40),
    ...parts.map((part) => `Billing ${part}`),
    ...filler(46, 30),
    ...parts.map((part) => `Shipping ${part}`),
  ];
  const rows = Array.from({ length: 420 }, (_, at) => {
    const address = [
      `${at + 1} North Kingsbury Boulevard`,
      'Saint Petersburg',
      '33701',
      'Florida',
      'United States',
    ];
    const [billing, shipping] = [at % 100 < 99, at < 3].map((has) =>
      has ? address : parts.map(() => 'NULL'),
    );
    return [
      ...filler(at, 40).map((cell) => cell.slice(6)),
      ...billing,
      ...Array(30).fill('paid'),
      ...shipping,
    ];
  });
  return Papa.unparse([header, ...rows]);
}

test('of 80 columns, the choice is in sight with no scrolling @phone', async ({ demo, page, bulk }, {
  project,
}) => {
  if (project.name === 'phone') await page.setViewportSize({ width: 375, height: 667 });
  await bulk.open('orders.csv', wideExport());
  await expect(demo.status).toContainText('416 with “Billing Street”, and 3 with “Shipping Street”');
  await keepScreenshot(page);
  await bulk.press('Billing Street (416 rows)');
  const examples = page.getByRole('list', { name: 'The first addresses' }).getByRole('listitem');
  await expect(examples).toHaveText(
    [1, 2, 3].map(
      (number) => `${number} North Kingsbury Boulevard, 33701, Saint Petersburg, Florida, United States`,
    ),
  );
  const inSight = [
    ...(await examples.all()),
    page.getByText(
      'Only these columns are sent: Billing Street Billing City Billing Zip Billing Province Billing Country',
    ),
    page.getByText('420 rows. Not sent: 4 have no address.'),
    page.getByRole('button', { name: 'Geocode' }),
    ...(project.name === 'phone' ? [] : await page.getByRole('checkbox', { checked: true }).all()),
  ];
  await keepScreenshot(page);
  for (const part of inSight) await expect(part).toBeInViewport({ ratio: 1 });
  await demo.audit();
  await bulk.press('Geocode');
  await expect(demo.status).toHaveText('416 found, 4 failed.');
  await expect(page.locator('#map')).toBeVisible();
  await expect(demo.status).toBeInViewport();
  await keepScreenshot(page);
});
