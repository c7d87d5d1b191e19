// The box among a page's own layout, styles and keys.
import { expect } from '@playwright/test';
import { audit } from '../support/audit.js';
import { BOX, HARD_PLACES, test } from '../support/box-site.js';

const LEAFLET =
  '<link rel="stylesheet" href="/node_modules/leaflet/dist/leaflet.css"><script src="/node_modules/leaflet/dist/leaflet.js"></script>';

for (const hasPopover of [true, false]) {
  test(`the list is in sight ${hasPopover ? 'in the top layer' : 'without a popover'} @engines`, async ({
    page,
    shop,
    browserName,
  }) => {
    const withoutPopover =
      '<script>for (const name of ["popover", "togglePopover"]) delete HTMLElement.prototype[name]</script>';
    for (const [name, [html, wanted]] of Object.entries(HARD_PLACES)) {
      await shop.open((hasPopover ? '' : withoutPopover) + html);
      await shop.type('sluis');
      await expect.poll(shop.list, name).toBe(wanted);
      await expect(page.locator(':popover-open')).toHaveCount(Number(hasPopover));
      if (hasPopover && browserName === 'chromium') await audit(page);
    }
  });
}

test('the list follows its input, and ends with the credit', async ({ page, shop }) => {
  await shop.open(
    `<div id="pane" style="height: 200px; overflow: auto"><div style="height: 150px"></div>${BOX}<div style="height: 400px"></div></div>`,
  );
  await shop.type('sluis');
  await page.evaluate(() => (pane.scrollTop = 120));
  await expect.poll(shop.list).toBe('5 below');
  await expect(page.locator('.waychain-popup > :last-child')).toHaveText('© TomTom');
});

test('on a Leaflet map the list is over the zoom buttons, and Enter takes the first suggestion', async ({
  page,
  shop,
}) => {
  await shop.open(`${LEAFLET}<div id="map" style="height: 400px"></div>
    <script>var { element } = tomtom.searchControl({ delay: 0 }).addTo(L.map('map').setView([52, 5], 9))</script>`);
  await shop.type('sluis', '.waychain-input');
  await expect.poll(shop.list).toBe('5 below');
  // Before the suggestions for this text have come.
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('pecan\n');
  await expect(page.getByRole('combobox')).toHaveValue('1 Pecan Road, Austin');
});

test('wrapping an input changes neither its width nor its font', async ({ page, shop }) => {
  const rows = [
    ['', ''],
    ['font: 21px serif', 'width: 100%; font: inherit'],
    ['display: flex', 'flex: 1'],
    ['display: grid; grid-template-columns: 2fr 1fr', ''],
  ].flatMap(([parent, own]) =>
    [`<input style="${own}">`, `<waychain-search><input style="${own}"></waychain-search>`].map(
      (field) => `<div style="${parent}">${field}<b>Go</b></div>`,
    ),
  );
  await shop.open(rows.join(''));
  const looks = await page.$$eval('input', (inputs) =>
    inputs.map((input) => `${input.offsetWidth} ${getComputedStyle(input).font}`),
  );
  expect(looks.filter((_, at) => at % 2)).toEqual(looks.filter((_, at) => at % 2 === 0));
});

test("a page's layered rules win, but its reset does not strip the list, whose size follows the text", async ({
  page,
  shop,
}) => {
  await shop.open(`<style>
    @layer reset, parts;
    @layer reset { * { padding: 0; border: 0 } }
    @layer parts { .waychain-name { font-weight: 300 } waychain-search { display: inline-block } }
    html { font-size: 24px }
  </style>${BOX}`);
  await shop.type('sluis');
  await expect(page.locator('waychain-search')).toHaveCSS('display', 'inline-block');
  await expect(page.locator('.waychain-name').first()).toHaveCSS('font-weight', '300');
  await expect(shop.options.first()).toHaveCSS('padding-left', '12px');
});

test('the first Escape reaches no listener of the page, and then Enter submits', async ({ page, shop }) => {
  await shop.open(`<form onsubmit="heard.push('submit'); return false">${BOX}</form><script>
    var heard = [];
    for (const type of ['keydown', 'keyup']) document.addEventListener(type, ({ key }) => key === 'Escape' && heard.push(type), true);
  </script>`);
  await shop.type('sluis');
  for (const key of ['Escape', 'Enter', 'Escape']) await page.keyboard.press(key);
  expect(await page.evaluate('heard')).toEqual(['submit', 'keydown', 'keyup']);
});

test('Tab takes a marked suggestion, and no other', async ({ page, shop }) => {
  await shop.open(`<form>${BOX}<input id="next"></form>`);
  await shop.type('sluis');
  await page.keyboard.press('Tab');
  expect((await shop.sent()).address).toBe('sluis');
  await shop.type('sluisw');
  for (const key of ['ArrowUp', 'Tab']) await page.keyboard.press(key);
  expect((await shop.sent()).address).toBe('Sluisweg 5, Utrecht');
  await expect(page.locator('#next')).toBeFocused();
});

test("composing text is searched for, but the arrows and Enter are the input method's", async ({
  page,
  context,
  shop,
}) => {
  await shop.open(BOX);
  await page.focus('#a');
  const session = await context.newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'slu', selectionStart: 3, selectionEnd: 3 });
  await expect(shop.options).toHaveCount(5);
  for (const key of ['ArrowDown', 'Enter'])
    await page.dispatchEvent('#a', 'keydown', { key, isComposing: true });
  await expect(page.locator('#a')).toHaveValue('slu');
  await shop.options.nth(1).click();
  await expect(page.locator('#a')).toHaveValue('Sluisweg 2, Utrecht');
  await expect(shop.options).toHaveCount(0);
});

test('a read-only, a disabled and an unfocused input are left alone', async ({ page, shop }) => {
  await shop.open(`${BOX}<waychain-search disabled></waychain-search>`);
  await expect(page.locator('.waychain-input')).toBeDisabled();
  await page.evaluate(() => {
    a.value = 'by a script';
    a.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await shop.type('sluis');
  await page.evaluate(() => (a.readOnly = true));
  await expect(shop.options.first()).toBeHidden();
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.locator('#a')).toHaveValue('sluis');
  expect(shop.asked()).toHaveLength(1);
});

test('with no delay set, the box follows the typist', async ({ page, shop }) => {
  await page.clock.install();
  await shop.open(BOX.replace('delay="0"', ''));
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.focus('#a');
  for (const key of 'sluis weg') {
    await page.keyboard.type(key);
    await page.clock.runFor(400);
  }
  await page.clock.resume();
  await expect(shop.options).toHaveCount(5);
  expect(shop.asked()).toHaveLength(1);
});

test('center takes an object', async ({ page, shop }) => {
  await shop.open(BOX);
  await page.$eval('waychain-search', (box) => (box.center = { lng: 5, lat: 52 }));
  await shop.type('sluis');
  expect(shop.asked()[0]).toContain('lat=52&lon=5');
});
