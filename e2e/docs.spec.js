import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { chromiumOptions } from '../scripts/browsers.ts';
import { buildApp } from '../testing/build-app.ts';
import { EXAMPLES, toJavaScript, typeErrorsOf, withAssertions } from './support/examples.js';
import { fulfilFrom } from './support/route-to-handlers.js';
import { serveFiles } from './support/servers.js';

// Inside the checkout, where the examples find the packages that they import.
const FOLDER = 'e2e/generated';
/** e2e/libraries runs the rest. */
const LIGHT = EXAMPLES.filter(({ needsLibraries }) => !needsLibraries);

const write = (name, content) => writeFileSync(join(FOLDER, name), content);

// They share the folder.
test.describe.configure({ mode: 'default' });

test.beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(join(FOLDER, 'node_modules'), { recursive: true });
  // A reference to types cannot name its own package.
  symlinkSync(process.cwd(), join(FOLDER, 'node_modules/waychain'), 'junction');
});

test.afterAll(() => rmSync(FOLDER, { recursive: true }));

for (const strict of [true, false]) {
  test(`every example type-checks, with strict ${strict}`, () =>
    expect(typeErrorsOf(LIGHT, FOLDER, { strict })).toBe(''));
}

const POSITION_IN_MONTEVIDEO = /-34\.[89]\d+\W+(lon\W+)?-56\.[012]\d+/;

/** What an example that logs nothing puts on its page. */
function shownBy(code, page) {
  if (code.includes('m away')) return page.getByText(/\w is \d+ m away/);
  if (code.includes('leaflet')) return page.locator('.leaflet-interactive');
  return page.getByRole('option', { name: /pizz/i });
}

async function runInBrowser({ name, language, code }, page) {
  const { handlers } = await import('waychain/sandbox');
  const isPage = language === 'html';
  const host = `<waychain-search><input></waychain-search><div id="map" style="height: 300px"></div><script type="module" src="${name}.app.js"></script>`;
  if (!isPage)
    write(`${name}.app.js`, await buildApp(`import { key } from 'waychain'; key('any');\n${code}`));
  write(`${name}.html`, `<!doctype html><meta charset="utf-8">${isPage ? code : host}`);
  const site = await serveFiles({ '/': FOLDER });
  await page.route('**/*.min.js', (route) =>
    route.fulfill({ path: `dist${new URL(route.request().url()).pathname}` }),
  );
  await page.route('https://api.tomtom.com/**', (route) => fulfilFrom(handlers, route));
  const [logs, errors] = [[], []];
  await page.exposeFunction('keepLog', (json) => logs.push(json));
  await page.addInitScript(() => (console.log = (value) => window.keepLog(JSON.stringify(value))));
  page.on(
    'console',
    (message) => message.type() === 'error' && !message.text().includes('404') && errors.push(message.text()),
  );
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`${site.url}/${name}.html`);
  if (!isPage || code.includes('<input'))
    await page
      .locator(code.includes('searchControl') ? '#map input' : 'input')
      .first()
      .fill('pizza');
  if (code.includes('waychain-select')) await page.getByRole('option').first().click();
  if (code.includes('console.log')) await expect.poll(() => logs.join()).toMatch(POSITION_IN_MONTEVIDEO);
  else await expect(shownBy(code, page).first()).toBeAttached();
  expect(errors).toEqual([]);
  site.close();
}

/** The recipes for a proxy export it in the way that their platform wants. */
const PROXY_CALLS = `
  void import(import.meta.url).then(async ({ GET, default: worker }) => {
    const fetch = GET ?? ((request) => worker.fetch(request, { TOMTOM_KEY: 'any' }));
    const client = tomtom.createClient({ baseUrl: 'https://shop.example/maps', fetch });
    (await client.fuzzySearch({ query: 'Colonia 1329' }).go())[0].type; // => 'Point Address'
    await client.geocode({ query: 'a' }).go().catch(({ status }) => status); // => 403
  });`;

const LOGIN_CALLS = `
  const url = 'https://shop.example/search/2/geocode/Colonia.json';
  (await proxy(new Request(url))).status; // => 401
  (await proxy(new Request(url, { headers: { authorization: [...sessions][0] } }))).status; // => 200`;

const SERVER_CALL = `
  (await (await GET(new Request('https://shop.example/?q=Bulevar+España+2603'))).json()).lat; // => -34.91273
  (await GET(new Request('https://shop.example/'))).status; // => 400`;

const CALLS = [
  [/allow:/, LOGIN_CALLS],
  [/createProxy/, PROXY_CALLS],
  [/function GET/, SERVER_CALL],
];

/** Writes the example as a module, with calls of what it only defines. */
function toModule({ name, code }) {
  const calls = CALLS.find(([pattern]) => pattern.test(code))?.[1] ?? '';
  write(`${name}.mjs`, toJavaScript(withAssertions(`${code}\n${calls}`)));
  return `${name}.mjs`;
}

const node = (...args) =>
  execFileSync(process.execPath, args, {
    cwd: FOLDER,
    env: { ...process.env, TOMTOM_KEY: 'any' },
    encoding: 'utf8',
  });
const isForPage = ({ language, code }) => language === 'html' || /document\.|leaflet/.test(code);
const startsOwnSandbox = ({ code }) => code.includes('node:test');
const isForPlaywright = ({ code }) => code.includes('@playwright/test');

test('the page of exports names every export of every entry', async () => {
  const page = readFileSync('docs/exports.md', 'utf8');
  const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter((entry) => !/\.(css|js|json)$/.test(entry))
    .map((entry) => entry.replace('.', 'waychain'));
  // The others need a browser, or hold only types.
  const modules = await Promise.all(
    entries.filter((entry) => !/maps|polyfills|global/.test(entry)).map((entry) => import(entry)),
  );
  const names = [...entries, ...modules.flatMap(Object.keys)].filter((name) => name !== 'default');
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

for (const example of LIGHT.filter(isForPage)) {
  test(`${example.name} runs in a page`, ({ page }) => runInBrowser(example, page));
}

for (const example of LIGHT.filter(startsOwnSandbox)) {
  test(`${example.name} runs in Node by itself`, () => expect(node(toModule(example))).toContain('fail 0'));
}

test('the example for Playwright passes, on a page with the search box', async () => {
  const scripts = '<script src="dist/tomtom.min.js"></script><script src="dist/search-box.min.js"></script>';
  write(
    'index.html',
    `${scripts}<waychain-search api-key="any"><input aria-label="Address"></waychain-search>`,
  );
  const site = await serveFiles({ '/dist/': 'dist', '/': FOLDER });
  const config = {
    testMatch: 'own.example.mjs',
    outputDir: 'results',
    tsconfig: '../../testing/tsconfig.json',
    use: { baseURL: site.url, launchOptions: chromiumOptions() },
  };
  write('own.config.mjs', `export default ${JSON.stringify(config)};`);
  write('own.example.mjs', LIGHT.find(isForPlaywright).code);
  const command = ['node_modules/@playwright/test/cli.js', 'test', '--config', `${FOLDER}/own.config.mjs`];
  const { stdout } = await promisify(execFile)(process.execPath, command).catch((failure) => failure);
  site.close();
  expect(stdout).toContain('1 passed');
});

test('the other examples run in Node', () => {
  const files = LIGHT.filter(
    (example) => !isForPage(example) && !startsOwnSandbox(example) && !isForPlaywright(example),
  ).map(toModule);
  expect(JSON.parse(node('../support/run-examples.js', ...files))).toEqual({});
});
