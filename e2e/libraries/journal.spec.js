// A journal in the real Keyv and idb-keyval.
import { expect } from '@playwright/test';
import Keyv from 'keyv';
import { createClient } from 'waychain';
import { sandboxFetch } from 'waychain/sandbox';
import { test } from './app.js';

const ADDRESSES = ['Colonia 1329', 'Sarandí 600', 'Bulevar España 2603'];
const streetsOf = (rows) => rows.map(({ address }) => address.streetName);

test('Keyv keeps a journal, and its quiet failures are noticed', async () => {
  let requests = 0;
  const tomtom = createClient({ key: 'k', fetch: (request) => ++requests && sandboxFetch(request) });
  const run = (items, store) => tomtom.geocode(items).bestResult(true).journal(store).go();
  const store = new Keyv();
  const first = await run(ADDRESSES, store);
  expect([await run(ADDRESSES.toReversed(), store), requests]).toEqual([first.toReversed(), 1]);

  const full = Object.assign(new Map(), { set: () => Promise.reject(new Error('No space left')) });
  const error = await run(ADDRESSES, new Keyv(full)).catch((thrown) => thrown);
  expect([error.name, streetsOf(error.partial)]).toEqual(['JournalError', streetsOf(first)]);
});

test('idb-keyval keeps a journal through a reload', async ({ page, app }) => {
  await app.open(`
    import * as store from 'idb-keyval';
    import { geocode } from 'waychain';
    window.run = (items) => geocode(items).key('k').bestResult(true).journal(store).go();`);
  const first = await page.evaluate((items) => run(items), ADDRESSES);
  await page.reload();
  expect(await page.evaluate((items) => run(items), ADDRESSES.toReversed())).toEqual(first.toReversed());
  expect([streetsOf(first)[0], app.urls.length]).toEqual(['Colonia', 1]);
});
