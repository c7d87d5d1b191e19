// A site for pages with search boxes. Its API knows five houses on each of two made-up streets.
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { sendJson, serve } from '../../testing/loopback.js';

const UTRECHT = {
  streetName: 'Sluisweg',
  municipality: 'Utrecht',
  countrySubdivisionName: 'Utrecht',
  countryCode: 'NL',
  country: 'Nederland',
  postalCode: '3511',
  extendedPostalCode: '3511 AB',
};
const AUSTIN = {
  streetName: 'Pecan Road',
  municipality: 'Austin',
  countrySubdivisionName: 'Texas',
  countrySubdivisionCode: 'TX',
  countryCode: 'US',
  country: 'United States',
  postalCode: '78701',
};

function placesFor(text) {
  const isAustin = /pecan/i.test(text);
  const [address, position] = isAustin
    ? [AUSTIN, { lat: 30.2, lon: -97.7 }]
    : [UTRECHT, { lat: 52.1, lon: 5.1 }];
  const place = (type, line, more) => ({
    type,
    id: line,
    position,
    address: { ...address, ...more, freeformAddress: `${line}, ${address.municipality}` },
  });
  if (/\d\d/.test(text)) return [place('Street', address.streetName)];
  return [1, 2, 3, 4, 5].map((number) =>
    place('Point Address', isAustin ? `${number} Pecan Road` : `Sluisweg ${number}`, {
      streetNumber: `${number}`,
    }),
  );
}

export const BOX =
  '<waychain-search delay="0"><input id="a" name="address" aria-label="Address"></waychain-search>';
export const LAT = '<input type="hidden" name="lat" data-waychain="position.lat">';

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <script src="/dist/tomtom.min.js"></script><script src="/dist/search-box.min.js"></script>
  <script>tomtom.configure({ baseUrl: '/api', retries: 0 });</script>`;

/** Serves `site.html` at the root, and the checkout's files under their own paths. */
export async function serveBoxSite() {
  const site = await serve(({ url }, response) => {
    const path = decodeURIComponent(url.split('?')[0]);
    if (path.includes('/reverseGeocode/')) {
      return sendJson(response, { addresses: [{ ...placesFor('')[0], position: '52.1,5.1' }] });
    }
    if (path.startsWith('/api/')) return sendJson(response, { results: placesFor(path.split('/').at(-1)) });
    const type = { css: 'text/css', js: 'text/javascript' }[path.split('.').at(-1)];
    response.setHeader('content-type', type ?? 'text/html');
    response.end(
      type ? readFileSync(`.${path}`) : `${HEAD}<main><h1>Shop</h1>${path === '/' ? site.html : ''}</main>`,
    );
  });
  return site;
}

/** Runs in the page: how many suggestions can be seen and pointed at, and on which side of the input. */
export function lookAtList() {
  const options = [...document.querySelectorAll('[role=option]')];
  const isInSight = (option) => {
    const { left, right, top, height } = option.getBoundingClientRect();
    return [left + 8, right - 8].every((x) =>
      option.contains(document.elementFromPoint(x, top + height / 2)),
    );
  };
  const [input, popup] = [document.activeElement, document.querySelector('.waychain-popup')].map((element) =>
    element.getBoundingClientRect(),
  );
  const gaps = { below: popup.top - input.bottom, above: input.top - popup.bottom };
  return `${options.filter(isInSight).length} ${Object.keys(gaps).find((side) => Math.abs(gaps[side]) < 8)}`;
}

export const test = base.extend({
  async shop({ page }, use) {
    const site = await serveBoxSite();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const options = page.locator('.waychain-option');
    async function type(text, selector = '#a') {
      await page.fill(selector, text);
      await expect(page.locator('.waychain-popup[data-state=found]')).toBeVisible();
    }
    await use({
      options,
      type,
      async open(html) {
        site.html = html;
        await page.goto(site.url);
      },
      async choose(text, selector) {
        await type(text, selector);
        for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
      },
      sent: () => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0]))),
      asked: () => site.requests.map(({ url }) => url).filter((url) => url.startsWith('/api/')),
      list: () => page.evaluate(lookAtList),
    });
    site.close();
    expect(errors).toEqual([]);
  },
});

/** Pages on which a list would be cut off or out of sight, and what `lookAtList` must find there. */
export const HARD_PLACES = {
  'a modal dialog': [
    `<dialog style="margin-top: 40px" aria-label="Deliver to">${BOX}</dialog><script>document.querySelector('dialog').showModal()</script>`,
    '5 below',
  ],
  'a card that clips': [`<div style="overflow: hidden; padding: 8px">${BOX}</div>`, '5 below'],
  'a transformed parent': [
    `<div style="width: 50%; transform: translate(30px, 20px)">${BOX}</div>`,
    '5 below',
  ],
  'the foot of the screen': [`<div style="position: fixed; bottom: 20px; right: 0">${BOX}</div>`, '5 above'],
};
