// What a form with a search box sends.
import { expect } from '@playwright/test';
import { audit } from '../support/audit.js';
import { BOX, LAT, test } from '../support/box-site.js';

const boxWith = (attributes, inputAttributes = '') =>
  BOX.replace('delay', `${attributes} delay`).replace('<input', `<input ${inputAttributes}`);
const SAVED = `<form>${boxWith('must-choose', 'value="Old Lane 1"')}${LAT.replace('name', 'value="1.5" name')}<input type="reset"></form>`;
const isValid = (page) => page.evaluate(() => document.forms[0].checkValidity());

for (const [layout, wrap] of Object.entries({
  fieldsets: (html) => `<fieldset>${html}</fieldset>`,
  'one flat list': (html) => html,
})) {
  test(`two boxes in ${layout} each fill their own fields`, async ({ shop }) => {
    const part = (name) =>
      wrap(
        `<waychain-search delay="0"><input id="${name}"></waychain-search>${LAT.replace('lat"', `${name}"`)}`,
      );
    await shop.open(`<form>${part('ship')}${part('bill')}</form>`);
    await shop.choose('sluis', '#ship');
    await shop.choose('pecan', '#bill');
    expect(await shop.sent()).toEqual({ ship: '52.1', bill: '30.2' });
    await shop.type('other', '#ship');
    expect(await shop.sent()).toEqual({ ship: '', bill: '30.2' });
  });
}

test('fields that could be of either box are left empty', async ({ shop }) => {
  await shop.open(`<form>${BOX}${BOX.replace('"a"', '"b"')}${LAT}${LAT.replace('lat"', 'lat2"')}</form>`);
  await shop.choose('sluis', '#b');
  expect(await shop.sent()).toMatchObject({ lat: '', lat2: '' });
});

test('a saved address keeps its position until it is typed over, and a reset brings both back', async ({
  page,
  shop,
}) => {
  await shop.open(SAVED);
  await page.click('#a');
  expect([await shop.sent(), await isValid(page)]).toEqual([{ address: 'Old Lane 1', lat: '1.5' }, true]);
  await shop.type('sluis');
  expect([(await shop.sent()).lat, await isValid(page)]).toEqual(['', false]);
  await shop.options.first().click();
  expect([(await shop.sent()).lat, await isValid(page)]).toEqual(['52.1', true]);
  await page.click('[type=reset]');
  await expect.poll(shop.sent).toEqual({ address: 'Old Lane 1', lat: '1.5' });
});

test("a script's address drops the position, unless it brings its own", async ({ page, shop }) => {
  await shop.open(SAVED);
  await page.evaluate(() => {
    a.value = 'Second Lane 2';
    document.forms[0].lat.value = 2.5;
  });
  expect([(await shop.sent()).lat, await isValid(page)]).toEqual(['2.5', true]);
  await page.evaluate(() => {
    a.value = 'Third Lane 3';
    document.forms[0].submit();
  });
  await page.waitForURL(/address=Third\+Lane\+3&lat=$/);
});

test('setting place fills the form, and null empties it', async ({ page, shop }) => {
  await shop.open(SAVED);
  const setPlace = (place) => page.$eval('waychain-search', (box, value) => (box.place = value), place);
  await setPlace(null);
  expect((await shop.sent()).lat).toBe('');
  await setPlace({ address: { freeformAddress: 'New Lane 2' }, position: { lat: 3, lon: 4 } });
  expect(await shop.sent()).toEqual({ address: 'New Lane 2', lat: '3' });
  await setPlace(null);
  expect(await shop.sent()).toEqual({ address: '', lat: '' });
});

test('Back keeps the address, also after Enter has sent it', async ({ page, shop }) => {
  await shop.open(`<form action="/next">${BOX}</form>`);
  await shop.choose('sluis');
  await expect(page.locator('#a')).toHaveAttribute('autocomplete', 'off');
  await page.keyboard.press('Enter');
  await page.waitForURL(/next/);
  await page.goBack();
  await expect(page.locator('#a')).toHaveValue('Sluisweg 1, Utrecht');
});

test('selects and radio buttons take what fits, and keep their choice if nothing does', async ({ shop }) => {
  await shop.open(`<form>${BOX}
    <select name="state" data-waychain="address.countrySubdivisionName"><option value="7">Ohio<option value="8">TEXAS</select>
    <input type="radio" name="land" value="nl" data-waychain="address.countryCode"><label><input type="radio" name="land" value="1">US</label></form>`);
  await shop.choose('pecan');
  expect(await shop.sent()).toMatchObject({ state: '8', land: '1' });
  await shop.choose('sluis');
  expect(await shop.sent()).toMatchObject({ state: '8', land: 'nl' });
});

test('a typed house number survives the choice of its street', async ({ shop }) => {
  await shop.open(`<form>${BOX}<input name="line" data-waychain="streetLine"></form>`);
  await shop.choose('27b pecan');
  expect(await shop.sent()).toEqual({ address: '27b Pecan Road, Austin', line: '27b Pecan Road' });
});

test("autofill fills by the standard tokens, and not the form's other address", async ({ shop }) => {
  await shop.open(`<form>${boxWith('autofill', 'autocomplete="shipping address-line1"')}
    <input name="unit" autocomplete="shipping address-line2" value="4B">
    <input name="state" autocomplete="shipping address-level1" maxlength="2">
    <input name="zip" autocomplete="postal-code" readonly>
    <select name="country" autocomplete="shipping country"><option>Nederland<option>United States</select>
    <input name="billing" autocomplete="billing address-level2" value="Paris"></form>`);
  await shop.choose('pecan');
  expect(await shop.sent()).toEqual({
    address: '1 Pecan Road',
    unit: '4B',
    state: 'TX',
    zip: '78701',
    country: 'United States',
    billing: 'Paris',
  });
  await shop.choose('sluis');
  expect((await shop.sent()).zip).toBe('3511 AB');
  await shop.type('other');
  expect((await shop.sent()).zip).toBe('');
});

test("locate asks only when it is chosen, by the chain's own client, and explains a refusal", async ({
  page,
  context,
  shop,
}) => {
  await shop.open(`<form>${boxWith('locate')}${LAT}</form>`);
  await page.$eval(
    'waychain-search',
    (box) => (box.chain = tomtom.createClient({ baseUrl: '/api/own' }).geocode()),
  );
  await context.grantPermissions([]);
  await page.focus('#a');
  await expect(shop.options).toHaveText(['Use my location']);
  await audit(page);
  await shop.options.click();
  await expect(page.getByRole('status')).toContainText('not allowed to use your location');

  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 52.1001, longitude: 5.1001 });
  await page.locator('#a').blur();
  await page.focus('#a');
  expect(shop.asked()).toEqual([]);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect.poll(shop.sent).toEqual({ address: 'Sluisweg 1, Utrecht', lat: '52.1' });
  expect(shop.asked()).toEqual(['/api/own/search/2/reverseGeocode/52.1001,5.1001.json']);
});
