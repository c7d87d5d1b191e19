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

test('selects and radio buttons take what fits, and are emptied if nothing does', async ({ shop }) => {
  await shop.open(`<form>${BOX}
    <select name="state" data-waychain="address.countrySubdivisionName"><option value="7">Ohio<option value="8">TEXAS</select>
    <input type="radio" name="land" value="nl" data-waychain="address.countryCode"><label><input type="radio" name="land" value="1">US</label></form>`);
  await shop.choose('pecan');
  expect(await shop.sent()).toMatchObject({ state: '8', land: '1' });
  await shop.choose('sluis');
  expect(await shop.sent()).toEqual({ address: 'Sluisweg 1, Utrecht', land: 'nl' });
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

const BRITISH_STREET = {
  streetName: 'Mill Road',
  localName: 'Dunwich',
  postalCode: 'ZZ10',
  countryCode: 'GB',
  freeformAddress: 'Mill Road, Dunwich, ZZ10',
};
const field = (token, more = '') => `<input id="${token}" name="${token}" autocomplete="${token}" ${more}>`;
const checkout = (fields, attributes = '') =>
  `<form>${boxWith(`autofill ${attributes}`, 'autocomplete="address-line1"')}${fields}</form>`;

/** From now on, each search finds this one place. */
const finding = (page, address, more) =>
  page.route('**/api/**', (route) =>
    route.fulfill({ json: { results: [{ type: 'Street', address, ...more }] } }),
  );

test("a typed flat goes to the second line unless that is the user's, and stays through later choices", async ({
  page,
  shop,
}) => {
  await finding(page, BRITISH_STREET);
  await shop.open(checkout(field('address-line2')));
  await shop.choose('Flat 2, 17 mill rd');
  expect(await shop.sent()).toEqual({ address: '17 Mill Road', 'address-line2': 'Flat 2' });
  await shop.choose('19 mill rd');
  expect(await shop.sent()).toEqual({ address: '19 Mill Road', 'address-line2': 'Flat 2' });
  await page.fill('#address-line2', 'Back door');
  await shop.choose('Flat 3, 21 mill rd');
  expect(await shop.sent()).toEqual({ address: '21 Mill Road, Flat 3', 'address-line2': 'Back door' });
  await shop.open(`<form>${BOX}</form>`);
  await shop.choose('Flat 3, 21b mill rd');
  expect(await shop.sent()).toEqual({ address: '21b Mill Road, Flat 3, Dunwich, ZZ10' });
});

test('a typed postcode stays in its district, and a saved one does not', async ({ page, shop }) => {
  await finding(page, BRITISH_STREET);
  await shop.open(checkout(field('postal-code', 'value="ZZ10 9ZZ"')));
  for (const [typed, kept] of [
    [undefined, ''],
    ['zz10 4qt', 'zz10 4qt'],
    ['ZZ1 4QT', ''],
  ]) {
    if (typed) await page.fill('#postal-code', typed);
    await shop.choose(`${typed?.length ?? 1} mill rd`);
    expect((await shop.sent())['postal-code']).toBe(kept);
  }
});

test("a place's name is the organization, unless the user has given one", async ({ page, shop }) => {
  await finding(page, BRITISH_STREET, { type: 'POI', poi: { name: 'The Mill' } });
  await shop.open(
    checkout(
      `${field('organization')}<input name="mail" autocomplete="section-address email" value="a@b" readonly>`,
    ),
  );
  await shop.choose('the mill');
  expect(await shop.sent()).toEqual({ address: 'Mill Road', organization: 'The Mill', mail: 'a@b' });
  await page.fill('#organization', 'Acme');
  await shop.choose('mill');
  expect((await shop.sent()).organization).toBe('Acme');
});

test("a select matches without accents, never by a region's number, and when its options come", async ({
  page,
  shop,
}) => {
  await finding(page, {
    countryCode: 'FR',
    countrySubdivisionName: 'Île-de-France',
    countrySubdivisionCode: '11',
    freeformAddress: 'Paris',
  });
  await shop.open(
    checkout(
      '<select id="s" name="state" autocomplete="address-level1"><option value=""><option value="11" selected>Aude</select>',
    ),
  );
  await shop.choose('paris');
  expect((await shop.sent()).state).toBe('');
  await page.evaluate(() => (s.innerHTML = '<option value="a">Bretagne<option value="b">Ile de France'));
  await expect.poll(shop.sent).toMatchObject({ state: 'b' });
});

test('must-choose="house" wants a number, and says so', async ({ page, shop }) => {
  await finding(page, BRITISH_STREET);
  await shop.open(checkout('', 'must-choose="house"'));
  await shop.choose('mill rd');
  expect(await page.evaluate('a.validationMessage')).toContain('house number');
  await shop.choose('17 mill rd');
  expect(await isValid(page)).toBe(true);
});

test('waychain-clear fires once for each choice that the page did not take back itself', async ({
  page,
  shop,
}) => {
  await shop.open(
    `<form>${BOX}</form><script>cleared = []; addEventListener('waychain-clear', ({ detail }) => cleared.push(detail.place?.id))</script>`,
  );
  for (const [script, events] of [
    ['a.value = "Other"', 1],
    ['a.form.reset()', 1],
    ['a.value = "Other", a.form.reset()', 1],
    ['a.replaceWith(a.cloneNode())', 1],
    ['a.value = a.value', 0],
    ['a.parentNode.place = null', 0],
  ]) {
    await shop.choose('sluis');
    await page.evaluate(script);
    // The box looks at the form on a timer, and timers run in order.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    expect(await page.evaluate('cleared.splice(0)'), script).toEqual(Array(events).fill('Sluisweg 1'));
    await page.evaluate('a.parentNode.place = null');
  }
});

test('Left unmarks a suggestion, so that Tab leaves the text alone', async ({ page, shop }) => {
  await shop.open(`<form>${BOX}</form>`);
  await shop.type('sluis');
  for (const key of ['ArrowDown', 'ArrowLeft', 'Tab']) await page.keyboard.press(key);
  expect(await shop.sent()).toEqual({ address: 'sluis' });
});

test('base-url applies to its own box alone', async ({ shop }) => {
  await shop.open(`${boxWith('base-url="/api/own"')}${BOX.replace('"a"', '"b"')}`);
  await shop.choose('sluis');
  await shop.choose('pecan', '#b');
  expect(shop.asked().map((url) => url.split('/')[2])).toEqual(['own', 'search']);
});

test('text that Back has put in the input does not pass must-choose without its position', async ({
  page,
  shop,
}) => {
  await shop.open(`<form action="/next">${boxWith('must-choose')}${LAT}</form>`);
  await shop.choose('sluis');
  await page.keyboard.press('Enter');
  await page.waitForURL(/next/);
  await page.goBack();
  await expect(page.locator('#a')).toHaveValue('Sluisweg 1, Utrecht');
  await page.click('h1');
  expect(await isValid(page)).toBe(!!(await shop.sent()).lat);
});

test('a locked country stays, and a place in another has no position', async ({ page, shop }) => {
  await shop.open(checkout(field('country', 'value="NL" readonly') + LAT));
  await shop.choose('pecan');
  expect([await shop.sent(), await page.evaluate('a.validationMessage')]).toMatchObject([
    { country: 'NL', lat: '' },
    'This form cannot take an address in that country.',
  ]);
  await shop.choose('sluis');
  expect([await shop.sent(), await isValid(page)]).toMatchObject([{ country: 'NL', lat: '52.1' }, true]);
});

test("a billing box leaves another address, a disabled twin and the page's own complaint alone", async ({
  page,
  shop,
}) => {
  await shop.open(`<form><input name="to" autocomplete="address-line1" value="Quay 5"><input name="toCity" autocomplete="address-level2" value="Cork">
    ${boxWith('autofill must-choose', 'autocomplete="billing address-line1"')}
    <input autocomplete="billing address-level2" disabled><input id="city" name="city" maxlength="4" autocomplete="billing address-level2"></form>`);
  await page.evaluate("a.setCustomValidity('No deliveries today')");
  await shop.choose('pecan');
  expect(await shop.sent()).toEqual({
    to: 'Quay 5',
    toCity: 'Cork',
    address: '1 Pecan Road',
    city: 'Austin',
  });
  expect(await page.evaluate('[a.validationMessage, city.validationMessage]')).toEqual([
    'No deliveries today',
    'This is too long. Please shorten it.',
  ]);
});

test('old suggestions give way to a slow search, which fails after ten seconds', async ({ page, shop }) => {
  await page.clock.install();
  await shop.open(`<form>${BOX}</form>`);
  await shop.type('sluis');
  await page.route('**/api/**', () => {});
  await Promise.all([page.waitForRequest(/sluisw/), page.keyboard.type('w')]);
  await page.clock.fastForward(1000);
  await expect(shop.options).toHaveCount(0);
  await page.clock.fastForward(9000);
  await expect(page.getByRole('status')).toContainText('The search failed');
});
