import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/node';
import { test } from '../support/demo.js';

const SHOPS = [
  ['Shop', 'Street', 'Number', 'City', 'Phone', 'Remark'],
  ['Panadería Sol', 'Bulevar España', '2603', 'Montevideo', '024001122', '=SUM(A1)'],
  ['Óptica Luz', 'Calle Falsa', '123', 'Montevideo', '024003344', 'Closed\non Mondays'],
  ['Kiosco Mar', 'Bulevar España', '2603', 'Montevideo', '024005566', ''],
];

const csvFile = (buffer, name = 'shops.csv') => ({ name, mimeType: 'text/csv', buffer });
const geocode = (page) => page.getByRole('button', { name: 'Geocode' }).click();

async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).click(),
  ]);
  return readFile(await file.path(), 'utf8');
}

test('plain lines: each failed line is named, and the rest can be downloaded', async ({ demo, page }) => {
  await demo.open('#tool=bulk');
  await geocode(page);
  await expect(demo.status).toHaveText('6 found, 1 failed.');
  await page
    .getByRole('textbox', { name: 'Addresses' })
    .fill(`\ufeffColonia 1329\r\n\r\n"Sarandí 600"\t\r\nNowhere 1\n${'x'.repeat(1001)}\nColonia 99999`);
  await geocode(page);
  await expect(demo.status).toHaveText('2 found, 1 doubtful, 2 failed.');
  await expect(page.locator('.problems li')).toHaveText([
    /^Line 4: Nowhere 1No such/,
    /^Line 5: x+.*1,000 characters/,
    /^Line 6: .*roughly/,
  ]);
  const { features } = JSON.parse(await download(page, 'Download GeoJSON'));
  expect(features.map(({ properties }) => [properties.line, properties.address.streetName])).toEqual([
    [1, 'Colonia'],
    [3, 'Sarandí'],
    [6, 'Colonia'],
  ]);
  await demo.audit();
});

test('a file goes in and comes out whole, and only its addresses are sent @phone', async ({ demo, page }) => {
  await demo.open('#tool=bulk');
  // The sandbox answers inside the page, so its requests are seen only as they are made.
  const sent = await page.evaluateHandle(() => {
    const bodies = [];
    window.Request = new Proxy(Request, {
      construct(Real, [input, init]) {
        if (typeof input === 'string' && init?.body) bodies.push(JSON.parse(init.body));
        return new Real(input, init);
      },
    });
    return bodies;
  });
  const windows = Buffer.from(`Our shops\r\n${Papa.unparse(SHOPS, { delimiter: ';' })}`, 'latin1');
  await page.getByLabel('Open a file').setInputFiles(csvFile(windows));
  await expect(page.locator('.examples')).toContainText('Bulevar España 2603, Montevideo');
  await demo.audit();
  await page.getByRole('checkbox', { name: 'City' }).uncheck();
  expect(await sent.jsonValue()).toEqual([]);

  await geocode(page);
  await expect(demo.status).toHaveText('2 found, 1 failed.');
  expect(
    (await sent.jsonValue()).flatMap(({ batchItems }) =>
      batchItems.map(({ query }) => decodeURIComponent(query)),
    ),
  ).toEqual(['/geocode/Bulevar España 2603.json?limit=1', '/geocode/Calle Falsa 123.json?limit=1']);
  const csv = await download(page, 'Download CSV');
  const placed = [
    '-34.91273',
    '-56.15747',
    'Bulevar España 2603, Montevideo',
    'door',
    '',
    'Bulevar España 2603',
  ];
  expect([csv[0], ...Papa.parse(csv.trim()).data]).toEqual([
    '\ufeff',
    ['Our shops', ...Array(11).fill('')],
    [...SHOPS[0], 'Latitude', 'Longitude', 'Address found', 'Exactness', 'Problem', 'Address sent'],
    [...SHOPS[1].with(5, "'=SUM(A1)"), ...placed],
    [...SHOPS[2], '', '', '', '', 'No such address was found.', 'Calle Falsa 123'],
    [...SHOPS[3], ...placed],
  ]);
  expect(page.url()).not.toContain('Panader');
  await demo.audit();
});

test('rows may be pasted or dropped, a library loads only when needed, and anything else is explained', async ({
  demo,
  page,
}) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await demo.open('#tool=bulk');
  await page.getByRole('textbox', { name: 'Addresses' }).fill(Papa.unparse(SHOPS, { delimiter: '\t' }));
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(3);
  expect(['delimited', 'workbook'].map((name) => scripts.some((url) => url.includes(name)))).toEqual([
    true,
    false,
  ]);

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], 'shops.xlsx'));
      return transfer;
    },
    [...(await writeXlsxFile(SHOPS.slice(0, 3)).toBuffer())],
  );
  await page.locator('#map').dispatchEvent('drop', { dataTransfer });
  await expect(page.locator('.preview')).toContainText('2 rows');

  await page.getByText('Header in row 1').click();
  await page.getByLabel('Header row').selectOption('0');
  await expect(page.locator('.preview')).toContainText('3 rows');

  await page.getByLabel('Open a file').setInputFiles('docs/demo.png');
  await expect(demo.status).toContainText('demo.png cannot be read.This is an image.');
  await page.getByLabel('Open a file').setInputFiles(csvFile(Buffer.from('Name,Phone\nAna,099123456')));
  await expect(demo.status).toContainText('Tick the columns');
  await demo.audit();
});

test('a cancel keeps the rows that are on their way, and trying again sends only the rest', async ({
  demo,
  page,
}) => {
  await page.clock.install();
  await demo.open('#tool=bulk&network=slow&lines=');
  // Each answer takes 1.5 s, on a clock that moves only when it is told to.
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.getByRole('button', { name: 'Try 1,000 addresses' }).click();
  await expect(demo.outcomes).toHaveCount(5);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.clock.resume();
  await expect(demo.status).toHaveText('500 found, 500 not sent.');
  await expect(page.locator('.placed li').first()).toBeVisible();
  await demo.audit();
  await page.getByRole('radio', { name: 'Good' }).check();
  await page.getByRole('button', { name: 'Send the 500 remaining rows' }).click();
  await expect(demo.status).toHaveText('1,000 found.');
  await expect(demo.outcomes).toHaveCount(5);
});
