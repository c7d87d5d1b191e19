// The page has no styles of its own, and a policy that allows none.
import { expect } from '@playwright/test';
import { audit } from '../support/audit.js';
import { test as base } from '../support/servers.js';

const test = base.extend({
  async box({ page, pageUrl, api }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(pageUrl('search-box.html'));
    await use({
      element: page.locator('waychain-search'),
      input: page.getByRole('combobox'),
      options: page.getByRole('option'),
      status: page.getByRole('status'),
      heard: () => page.evaluate('heard'),
      form: () => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0]))),
      place: () => page.evaluate(() => document.querySelector('waychain-search').place?.type ?? null),
      sent: () => api.requests.map(({ url }) => decodeURIComponent(/([^/]*)\.json/.exec(url)[1])),
    });
    expect(errors).toEqual([]);
  },
});

const answer = (route, json, status = 200) =>
  route.fulfill({ status, json, headers: { 'access-control-allow-origin': '*' } });

test('by keyboard: type, move, choose, and the form is filled @engines', async ({ page, box }) => {
  await box.input.fill('teatro sol');
  await expect(box.options).toHaveCount(2);
  await expect(box.status).toHaveText('2 suggestions');
  await expect(box.options.first()).toHaveText(/^Teatro Solís.*Montevideo[\d.]+ km$/);
  for (const key of ['ArrowUp', 'ArrowDown']) await page.keyboard.press(key);
  await expect(box.options.first()).toHaveAttribute('aria-selected', 'true');
  await expect(box.input).toHaveAttribute(
    'aria-activedescendant',
    await box.options.first().getAttribute('id'),
  );
  await page.keyboard.press('Enter');
  await expect(box.input).toHaveAttribute('aria-expanded', 'false');
  expect(await box.form()).toEqual({
    address: expect.stringMatching(/^Teatro Solís, .*Montevideo$/),
    street: expect.stringMatching(/\w/),
    lat: expect.stringMatching(/^-34\.90/),
    kind: expect.stringMatching(/\w/),
  });
  await page.keyboard.press('Enter');
  expect([await box.heard(), box.sent()]).toEqual([
    ['results teatro sol', 'select POI', 'submit'],
    ['teatro sol'],
  ]);
});

test('by mouse: a choice leaves nothing of the one before, and an edit drops it', async ({ page, box }) => {
  for (const text of ['teatro solis', 'colonia 1329']) {
    await box.input.fill(text);
    await box.options.first().click();
  }
  await expect(box.input).toBeFocused();
  expect([await box.place(), await box.form()]).toMatchObject([
    'Point Address',
    { street: 'Colonia', kind: '' },
  ]);
  await page.keyboard.type('0');
  expect([await box.place(), await box.form()]).toMatchObject([null, { street: 'Colonia', lat: '' }]);
  expect(await box.heard()).toContain('clear Point Address');
});

test.describe(() => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('by touch, at phone width', async ({ page, box }) => {
    await box.input.tap();
    await page.keyboard.type('farmacia');
    await expect(box.status).toHaveText('5 suggestions');
    await audit(page);
    await box.options.nth(1).tap();
    expect(await box.place()).toBe('POI');
  });
});

test('it looks right bare, dark and right-to-left, and under a strict policy', async ({ page, box }) => {
  await audit(page);
  await box.input.fill('pizza');
  await expect(box.options).toHaveCount(5);
  await page.keyboard.press('ArrowDown');
  const popup = page.locator('.waychain-popup');
  await expect(popup).toHaveCSS('position', 'fixed');
  await audit(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(popup).toHaveCSS('color', 'rgb(255, 255, 255)');
  await page.evaluate(() => (document.documentElement.style.colorScheme = 'dark'));
  await audit(page);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.evaluate(() => {
    Object.assign(document.documentElement, {
      dir: 'rtl',
      style: '--waychain-background: rgb(255, 250, 230)',
    });
  });
  await expect(popup).toHaveCSS('background-color', 'rgb(255, 250, 230)');
  await audit(page);
  expect(await box.heard()).toEqual(['results pizza']);
});

test('it spends quota with care', async ({ page, box }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await box.element.evaluate((element) => element.setAttribute('min-length', 3));
  for (const text of ['   ', 'pi']) {
    await box.input.fill(text);
    await page.clock.runFor(100);
  }
  await page.keyboard.type('zza');
  await page.clock.resume();
  await expect(box.options).toHaveCount(5);
  for (const key of ['Space', 'Enter', 'Escape', 'Tab', 'Shift+Tab', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect(box.status).toHaveText('5 suggestions');
  await box.input.fill('m');
  await page.keyboard.press('Enter');
  await expect.poll(box.sent).toEqual(['pizza', 'm']);
  expect(await box.heard()).not.toContain('submit');
});

test('it shows that it is searching, and drops the search that newer text overtakes', async ({
  page,
  api,
  box,
}) => {
  await box.input.fill('stall');
  await expect(box.status).toHaveText('Searching…');
  await expect.poll(box.sent).toEqual(['stall']);
  await audit(page);
  await box.input.fill('xyzzy');
  await expect(box.status).toHaveText('No results');
  await api.requests[0].closed;
  expect(await box.heard()).toEqual(['results xyzzy']);
});

test('an answer that comes after the text has changed is not shown', async ({ page, box }) => {
  const asked = new Promise((resolve) => void page.route('**/old.json*', resolve));
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await box.input.fill('old');
  await page.keyboard.press('Enter');
  await page.clock.runFor(100);
  const route = await asked;
  await box.input.fill('teatro solis');
  await Promise.all([
    page.waitForEvent('requestfinished'),
    answer(route, { results: [{ address: { freeformAddress: 'Old' } }] }),
  ]);
  await page.clock.resume();
  await expect(box.options.first()).toContainText('Teatro');
  expect(await box.heard()).toEqual(['results teatro solis']);
});

test('a failure is shown, and Enter tries again', async ({ page, box }) => {
  await box.input.fill('flaky');
  await expect(box.status).toContainText('The search failed');
  await audit(page);
  await page.keyboard.press('Enter');
  await expect.poll(box.heard).toEqual(['failure ApiError', 'results flaky']);
});

test('with a refused key it says so once, and is a plain field', async ({ page, box }) => {
  await page.route('**/search/2/**', (route) => answer(route, {}, 403));
  await box.input.fill('a');
  await expect(box.status).toHaveText('Suggestions are not available.');
  await page.keyboard.type(' street\n');
  expect([await box.heard(), (await box.form()).address]).toEqual([
    ['failure ApiError', 'submit'],
    'a street',
  ]);
});

test('a bad attribute is named in the console, and mending it is enough', async ({ page, box }) => {
  const logged = page.waitForEvent('console', (message) => message.text().includes('waychain'));
  await box.element.evaluate((element) => element.setAttribute('country-set', 'Uruguay'));
  await expect.poll(box.heard).toEqual(['failure ValidationError']);
  await box.input.fill('pizza');
  expect((await logged).text()).toContain('Invalid countrySet');
  await expect(box.status).toHaveText('Suggestions are not available.');
  await page.keyboard.press('Enter');
  expect(await box.heard()).toContain('submit');
  await box.element.evaluate((element) => element.setAttribute('country-set', 'UY'));
  await page.keyboard.press('Enter');
  await expect(box.options).toHaveCount(5);
});

test("the server's text stays text, and the labels and the chain can be replaced", async ({ page, box }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const place = { poi: { name: markup }, address: { freeformAddress: markup }, dist: 5 };
  await page.route('**/geocode/*key=other', (route) => answer(route, { results: [place] }));
  await box.element.evaluate((element) => {
    element.chain = tomtom.createClient({ key: 'other', baseUrl: location.search.slice(1) }).geocode();
    element.labels = { found: (count) => `${count} resultado`, distance: () => 'cerca' };
  });
  await box.input.fill('a');
  await expect(box.options).toHaveText([`${markup}${markup}cerca`]);
  await expect(box.status).toHaveText('1 resultado');
  await expect(page.locator('img')).toHaveCount(0);
});

test('it survives a move, a removal, a copy and a reset', async ({ page, box }) => {
  await box.input.fill('colonia 1329');
  await box.options.first().click();
  await box.element.evaluate(async (element) => {
    element.remove();
    await new Promise(requestAnimationFrame);
    document.forms[0].append(element);
    document.forms[0].prepend(element);
  });
  expect(await box.place()).toBe('Point Address');
  await page.getByRole('button', { name: 'Reset' }).click();
  expect([await box.place(), await box.form()]).toEqual([
    null,
    { address: '', street: '', lat: '', kind: '' },
  ]);
  await box.element.evaluate((element) => element.replaceWith(element.cloneNode(true)));
  await box.input.fill('pizza');
  await expect(box.options).toHaveCount(5);
  await expect(page.locator('.waychain-popup')).toHaveCount(1);
  expect(box.sent()).toEqual(['colonia 1329', 'pizza']);
});

test('without an input it makes one, in a shadow root too, and opens the connection on focus', async ({
  page,
  api,
  box,
}) => {
  await box.element.evaluate((element) => {
    const host = document.createElement('div');
    element.replaceWith(host);
    host.attachShadow({ mode: 'open' }).append(document.createElement('waychain-search'));
  });
  await expect(page.locator('link[rel=preconnect]')).toHaveCount(0);
  await page.getByRole('combobox', { name: 'Search' }).fill('teatro solis');
  await expect(page.locator('link[rel=preconnect]')).toHaveAttribute('href', api.url);
  await expect(box.options.first()).toHaveCSS('display', 'grid');
});
