import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from '@swc/core';
import { expect, test } from '@playwright/test';
import { buildApp } from '../bench/sizes.ts';
import { EXAMPLES, PAGES, withAssertions } from './support/examples.js';
import { fulfilFrom } from './support/route-to-handlers.js';
import { serveFiles } from './support/servers.js';

// Inside the checkout, where the examples find the packages that they import.
const FOLDER = 'e2e/generated';
const SETUP = ['--import', './e2e/support/example-setup.js'];

const write = (name, content) => writeFileSync(join(FOLDER, name), content);
const toJavaScript = (code) =>
  transformSync(code, { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }).code;

test.beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(join(FOLDER, 'node_modules'), { recursive: true });
  // A reference to types cannot name its own package.
  symlinkSync(process.cwd(), join(FOLDER, 'node_modules/waychain'), 'junction');
});

test.afterAll(() => rmSync(FOLDER, { recursive: true }));

test('every example type-checks', () => {
  const files = EXAMPLES.map(({ name, language, code }) => {
    const isPage = language === 'html';
    const file = `${name}.${isPage ? 'js' : language}`;
    write(file, isPage ? /<script>([^]*)<\/script>/.exec(code)[1] : code);
    return file;
  });
  const compilerOptions = { checkJs: true, types: ['node', 'waychain/global'] };
  write('tsconfig.json', JSON.stringify({ extends: '../../testing/tsconfig.json', compilerOptions, files }));
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', FOLDER], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});

async function runInBrowser({ name, language, code }, page) {
  const { handlers } = await import('waychain/sandbox');
  const isPage = language === 'html';
  const host = `<input><div id="map" style="height: 300px"></div><script type="module" src="${name}.app.js"></script>`;
  if (!isPage)
    write(`${name}.app.js`, await buildApp(`import { key } from 'waychain'; key('any');\n${code}`));
  write(`${name}.html`, `<!doctype html><meta charset="utf-8">${isPage ? code : host}`);
  const site = await serveFiles({ '/': FOLDER });
  await page.route('**/*.min.js', (route) =>
    route.fulfill({ path: `dist${new URL(route.request().url()).pathname}` }),
  );
  await page.route('https://api.tomtom.com/**', (route) => fulfilFrom(handlers, route));
  const [logs, errors] = [[], []];
  page.on('console', (message) => message.type() === 'log' && logs.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`${site.url}/${name}.html`);
  if (!isPage) await page.locator('input').fill('pizza');
  // Each one logs its result or draws it.
  await expect
    .poll(async () => logs.length + (await page.locator('.leaflet-marker-icon').count()))
    .toBeGreaterThan(0);
  expect(errors).toEqual([]);
  site.close();
}

function runInNode({ name, code }, more = '') {
  write(`${name}.mjs`, toJavaScript(withAssertions(`${code}\n${more}`)));
  const setup = code.includes('waychain/sandbox') ? [] : SETUP;
  const env = { ...process.env, TOMTOM_KEY: 'any' };
  expect(() =>
    execFileSync(process.execPath, [...setup, join(FOLDER, `${name}.mjs`)], { env, stdio: 'pipe' }),
  ).not.toThrow();
}

const PROXY_CALLS = `
  const client = tomtom.createClient({ baseUrl: 'https://shop.example/maps', fetch: proxy });
  (await client.geocode({ query: 'Colonia 1329' }).go()).length; // => 1
  await client.geocode([{ query: 'a' }]).go().catch(({ status }) => status); // => 404`;

for (const example of EXAMPLES) {
  const { name, language, code } = example;
  if (language === 'html' || /document\.|leaflet/.test(code))
    test(`${name} runs in a page`, ({ page }) => runInBrowser(example, page));
  else
    test(`${name} runs in Node`, () =>
      runInNode(example, code.includes('function proxy') ? PROXY_CALLS : ''));
}

test('every link in the manual leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        const heading = RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im');
        return !existsSync(target) || (anchor && !heading.test(readFileSync(target, 'utf8')));
      },
    ),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
