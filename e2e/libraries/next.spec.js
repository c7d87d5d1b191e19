// examples/checkout, and the manual's recipes for Next.js, built for production with no key.
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { buildCheckout, firstScripts, serveBuild } from '../../testing/next-app.ts';
import { audit } from '../support/audit.js';
import { EXAMPLES } from '../support/examples.js';

test.describe.configure({ mode: 'default', timeout: 300_000 });

const SAVED = {
  street: 'Bulevar España 2603',
  flat: '',
  city: 'Montevideo',
  lat: '-34.91273',
  lon: '-56.15747',
};
const A_TIME = /^\d+ min from our depot$/;

test('the checkout sends each address with its own position, and shows no old delivery time', async ({
  page,
}) => {
  const folder = await buildCheckout('checkout');
  expect(firstScripts(folder).join()).toContain('waychain-search');
  expect(firstScripts(folder).join()).not.toContain('api.tomtom.com');
  const site = await serveBuild(folder);
  const [requests, complaints] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => complaints.push(error.message));
  const [street, time] = [page.getByLabel('Street and number'), page.locator('output')];
  const press = (name) => page.getByRole('button', { name }).click();
  const isValid = () => page.evaluate(() => document.forms[0].checkValidity());

  async function expectOrder(wanted) {
    await press('Place the order');
    await expect
      .poll(async () => JSON.parse((await page.locator('pre').textContent()) || '{}'))
      .toEqual(wanted);
  }

  async function choose(text, name) {
    await street.fill(text);
    await page.getByRole('option', { name }).first().click();
  }

  try {
    await page.goto(site.url, { waitUntil: 'networkidle' });
    await press('Use my saved address');
    await expect(time).toHaveText(A_TIME);
    const savedTime = await time.textContent();
    await expectOrder(SAVED);

    await choose('colonia 1329 apto 4', 'Colonia 1329');
    await expect(time).toHaveText(A_TIME);
    await expect(time).not.toHaveText(savedTime);
    const chosen = {
      street: 'Colonia 1329',
      flat: 'apto 4',
      city: 'Montevideo',
      lat: expect.stringMatching(/^-34\.90/),
      lon: expect.stringMatching(/^-56\.18/),
    };
    await expectOrder(chosen);
    await audit(page);

    await street.press('End');
    await street.press('0');
    await street.press('Escape');
    await expect(time).toBeEmpty();
    expect(await isValid()).toBe(false);
    // Even a form that skips the browser's check gets no position with the edited text.
    await page.evaluate(() => (document.forms[0].noValidate = true));
    await expectOrder({ ...chosen, street: 'Colonia 13290', lat: '', lon: '' });
    await page.evaluate(() => (document.forms[0].noValidate = false));

    await press('Undo my changes');
    await expect(time).toHaveText(savedTime);
    await expectOrder(SAVED);

    for (const button of ['Undo my changes', 'Use my saved address']) {
      await choose('sarandi 600', 'Sarandí 600');
      await expectOrder({
        ...SAVED,
        street: 'Sarandí 600',
        lat: expect.any(String),
        lon: expect.stringMatching(/^-56\.20/),
      });
      await press(button);
      await expect(time).toHaveText(savedTime);
      await expectOrder(SAVED);
    }

    await page.reload({ waitUntil: 'networkidle' });
    await choose('colonia 1329', 'Colonia 1329');
    await expect(time).toHaveText(A_TIME);
    await press('Undo my changes');
    await expect(time).toBeEmpty();
    await expect(page.locator('[name=lat]')).toHaveValue('');

    expect(requests.filter((url) => !url.startsWith(site.url) || url.includes('key='))).toEqual([]);
    expect(complaints).toEqual([]);
  } finally {
    site.close();
  }
});

const recipe = (pattern) => EXAMPLES.find(({ code }) => pattern.test(code)).code;

test("the manual's route and server component build with cacheComponents and a basePath, and ask when they run", async ({
  request,
}) => {
  const folder = await buildCheckout('next-recipes', {
    'next.config.js': "export default { basePath: '/shop', cacheComponents: true };",
    'app/maps/[...path]/route.ts': recipe(/proxy as GET/),
    'app/depot/page.tsx': recipe(/await connection\(\)/),
    // Stands in for the API, in the server's process only.
    'api.mjs': `let calls = 0;
      globalThis.fetch = async () => Response.json({ results: [{ position: { lat: ++calls + 0.125, lon: 2 } }] });`,
  });
  const site = await serveBuild(folder, {
    TOMTOM_KEY: 'set-only-now',
    NODE_OPTIONS: `--import ${pathToFileURL(folder).href}/api.mjs`,
  });
  try {
    const textOf = async (path) => (await request.get(`${site.url}/shop${path}`)).text();
    expect(await textOf('/depot')).toContain('1.125');
    expect(await textOf('/depot')).toContain('2.125');
    expect(await textOf('/maps/search/2/search/a.json')).toContain('3.125');
  } finally {
    site.close();
  }
});
