// The guide's store locator, built as the guide says and opened from a file.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { http, HttpResponse } from 'msw';
import { keepScreenshot } from './support/audit.js';
import { GUIDE_BLOCKS } from './support/examples.js';
import { fulfilFrom } from './support/route-to-handlers.js';

const [PAGE, KEY_LINE] = GUIDE_BLOCKS.filter(({ language }) => language === 'html').map(({ code }) => code);
const SCRIPT = GUIDE_BLOCKS.filter(({ language }) => language === 'js')
  .map(({ code }) => code)
  .join('\n');
const COPIED = [...readFileSync('docs/guide.md', 'utf8').matchAll(/^cp (.*) \.\.\/locator$/gm)].flatMap(
  ([, paths]) => paths.split(' '),
);
const WITH_KEY = PAGE.replace('<script src="sandbox.min.js"></script>', KEY_LINE);

const test = base.extend({
  /** Opens the page, and chooses a place. `handlers` stand in for the API. */
  async visit({ page }, use, testInfo) {
    const folder = testInfo.outputPath();
    mkdirSync(folder, { recursive: true });
    for (const path of COPIED) cpSync(path, join(folder, basename(path)));
    writeFileSync(join(folder, 'locator.js'), SCRIPT);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(async (html, handlers = []) => {
      await page.route(/^https:/, (route) => fulfilFrom([...handlers, NO_TILES], route));
      writeFileSync(join(folder, 'index.html'), html);
      await page.goto(pathToFileURL(join(folder, 'index.html')).href);
      await page.getByLabel('Where are you?').fill('teatro solis');
      await page.getByRole('option', { name: 'Teatro Solís' }).first().click();
    });
    expect(errors).toEqual([]);
  },
});

const NO_TILES = http.get('https://tile.openstreetmap.org/*', () => new HttpResponse(null, { status: 404 }));

async function expectRouteToCentro(page) {
  await expect(page.locator('#answer')).toHaveText(/^Centro: [\d.]+ km, \d+ min by car$/);
  await expect(page.locator('#steps li').first()).toHaveText(/\(\d+ m\)$/);
  await expect(page.locator('#steps li').last()).toContainText('arrived');
  // Three stores, the route and its start.
  await expect(page.locator('#map path.leaflet-interactive')).toHaveCount(5);
}

test("the guide's pieces make up the example", () => {
  expect(PAGE).toBe(readFileSync('examples/store-locator/index.html', 'utf8'));
  expect(SCRIPT).toBe(readFileSync('examples/store-locator/locator.js', 'utf8'));
});

test('with no key, it shows the nearest store, the route and its steps', async ({ page, visit }) => {
  await visit(PAGE);
  await expectRouteToCentro(page);
  await keepScreenshot(page);
  await page.keyboard.press('Backspace');
  await expect(page.locator('#answer')).toBeEmpty();
  await expect(page.locator('#map path.leaflet-interactive')).toHaveCount(3);
});

test('a visitor sees no word of a refused key', async ({ page, visit }) => {
  const refusal = http.post(/matrix/, () => HttpResponse.json({ errorText: 'Bad key' }, { status: 403 }));
  await visit(WITH_KEY, [refusal, ...(await import('waychain/sandbox')).handlers]);
  await expect(page.locator('#answer')).toHaveText(
    'We could not work out the way just now. Please try again.',
  );
});

test('with a key, the same page calls the API', async ({ page, visit }) => {
  const keys = new Set();
  const spy = http.all('https://api.tomtom.com/*', ({ request }) => {
    keys.add(new URL(request.url).searchParams.get('key'));
  });
  await visit(WITH_KEY, [spy, ...(await import('waychain/sandbox')).handlers]);
  await expectRouteToCentro(page);
  expect([...keys]).toEqual(['YOUR_KEY']);
});

test('it names no store when none can be reached', async ({ page, visit }) => {
  const detailedError = { code: 'CELL_PROCESSING_ERROR', innerError: { code: 'NO_ROUTE_FOUND' } };
  const data = [0, 1, 2].map((destinationIndex) => ({ originIndex: 0, destinationIndex, detailedError }));
  const noRoutes = http.post(/matrix/, () => HttpResponse.json({ data }));
  await visit(WITH_KEY, [noRoutes, ...(await import('waychain/sandbox')).handlers]);
  await expect(page.locator('#answer')).toHaveText('None of our stores can be reached by car from there.');
});
