// The Bulk tool with a key: what it pays for, and what it is unsure of.
import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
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
    'Eschweg 3, Typo',
  ]);
  expect([bulk.sent(), await bulk.asksBeforeLeaving()]).toEqual([['Eschweg 3, Bonn'], false]);

  const workbook = await bulk.download('xlsx');
  await bulk.open('shops-geocoded.xlsx', workbook);
  await expect(page.locator('.preview')).toContainText('2 have coordinates already');
  await geocode('2 found, 1 failed.');
  expect(bulk.sent()).toEqual([]);
  expect([String(await bulk.download('CSV')), (await readSheet(workbook))[1][3]]).toEqual([
    String(csv),
    '007',
  ]);
});

const geocodeTo = async ({ bulk, demo }, summary) => {
  await bulk.press('Geocode');
  await expect(demo.status).toHaveText(summary);
};

test('a row of a download is sent again only if its address has changed', async ({ demo, page, bulk }) => {
  const header = 'Address,City,Latitude,Longitude,Address found,Exactness,Problem,Address sent';
  const row = (street, sent) => `${street},Bonn,1,2,Somewhere,door,,"${sent}, Bonn"`;
  await bulk.open(
    'a.csv',
    [header, row('Aweg 1', 'Aweg 1'), row('Bweg 2', 'Bweg 2'), row('Dweg 4', 'Cweg 3')].join('\n'),
  );
  await expect(page.locator('.preview')).toContainText('2 have coordinates already');
  await geocodeTo({ bulk, demo }, '3 found.');
  expect(bulk.sent()).toEqual(['Dweg 4, Bonn']);
});

test('a correction stays with its address, and can be cancelled @phone', async ({ demo, page, bulk }) => {
  const lines = page.getByRole('textbox', { name: 'Addresses' });
  await lines.fill('Eschweg 3, Typo');
  await geocodeTo({ bulk, demo }, '0 found, 1 doubtful.');
  for (const cancel of [() => page.keyboard.press('Escape'), () => bulk.press('Cancel')]) {
    await bulk.press('Edit line 1');
    await cancel();
    await expect(page.getByRole('button', { name: 'Edit line 1' })).toBeFocused();
  }
  await bulk.press('Edit line 1');
  await page.getByLabel('Corrected address').fill('Eschweg 3, Bonn');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: /Beuel/ }).click();

  await lines.fill('Ulmweg 1, Typo\nEschweg 3, Typo');
  await geocodeTo({ bulk, demo }, '1 found, 1 doubtful.');
  await expect(page.locator('.placed li')).toHaveText([/^Line 2: .*Corrected: Eschweg 3, Bonn-Beuel/]);
  await page.locator('.placed li').scrollIntoViewIfNeeded();
  await demo.audit();
});

test('a table without a town is told so, and can be given one @phone', async ({ demo, page, bulk }) => {
  const hint = page.getByText('to have no town');
  for (const table of ['Address\nAweg 1\nBweg 2', 'Address,City\nAweg 1,Bonn\nBweg 2,\nCweg 3,']) {
    await bulk.open('a.csv', table);
    await expect(hint).toContainText('2 addresses');
  }
  await demo.audit();
  await page.getByLabel('Add to every address').fill('Germany');
  await expect(hint).toBeHidden();
  await geocodeTo({ bulk, demo }, '3 found.');
  expect(bulk.sent()).toEqual(['Aweg 1, Bonn, Germany', 'Bweg 2, Germany', 'Cweg 3, Germany']);
});

test('a workbook comes back with every part as it was, and cells added', async ({ demo, bulk }) => {
  const row = [
    { value: 1200, format: '00000;;' },
    { value: new Date('2030-01-31'), format: 'dd/mm/yyyy' },
    { value: 0.25, format: '0%' },
    { type: 'Formula', value: 'E4*2' },
  ];
  const data = [
    ['Our shops'],
    [],
    ['Address', 'City', 'Zip', 'Opened', 'Share', 'Double'],
    ['Aweg 1', 'Bonn', ...row],
  ];
  const original = await writeXlsxFile([
    { sheet: 'Notes', data: [['Hello']] },
    { sheet: 'Shops', data },
  ]).toBuffer();
  await bulk.open('shops.xlsx', original);
  await geocodeTo({ bulk, demo }, '1 found.');
  const download = await bulk.download('xlsx');
  const [before, after] = [original, download].map((file) =>
    Object.fromEntries(Object.entries(unzipSync(file)).map(([name, bytes]) => [name, strFromU8(bytes)])),
  );
  const SHEET = 'xl/worksheets/sheet2.xml';
  expect({ ...after, [SHEET]: '' }).toEqual({ ...before, [SHEET]: '' });
  for (const cell of before[SHEET].match(/<c .*?<\/c>/g)) expect(after[SHEET]).toContain(cell);
  expect((await readSheet(download, 'Shops'))[3].slice(6)).toEqual([
    50,
    7,
    'Aweg 1, 01200, Bonn',
    'door',
    null,
    'Aweg 1, 01200, Bonn',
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
