// A SvelteKit app whose page and route are the manual's, built with no key.
import { spawn, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@playwright/test';
import { write } from '../../scripts/build/files.ts';
import { EXAMPLES } from '../support/examples.js';

const FOLDER = 'e2e/libraries/generated/sveltekit';
const recipe = (text) => EXAMPLES.find(({ code }) => code.includes(text)).code;

const FILES = {
  'package.json': '{ "type": "module" }',
  'svelte.config.js':
    "import adapter from '@sveltejs/adapter-node'; export default { kit: { adapter: adapter() } };",
  'vite.config.js':
    "import { sveltekit } from '@sveltejs/kit/vite'; export default { plugins: [sveltekit()] };",
  'tsconfig.json': JSON.stringify({
    extends: './.svelte-kit/tsconfig.json',
    compilerOptions: { strict: true, skipLibCheck: true },
  }),
  'src/app.html':
    '<!doctype html><html lang="en"><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
  'src/routes/+page.svelte': recipe('$state'),
  'src/routes/maps/[...path]/+server.ts': recipe('$env'),
  // Stands in for the API, in the server's process only.
  'api.js': "import { sandboxFetch } from 'waychain/sandbox'; globalThis.fetch = sandboxFetch;",
};

function run(tool, ...args) {
  const options = { cwd: FOLDER, env: { PATH: process.env.PATH, NO_COLOR: '1' }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(
    resolve('e2e/libraries/node_modules/.bin', tool),
    args,
    options,
  );
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test('it builds, passes svelte-check, and finds an address through its proxy', async ({ page }) => {
  test.slow();
  rmSync(FOLDER, { recursive: true, force: true });
  for (const [path, content] of Object.entries(FILES)) write(`${FOLDER}/${path}`, content);
  run('vite', 'build');
  expect(run('svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'human')).toContain(
    '0 errors and 0 warnings',
  );

  const env = { TOMTOM_KEY: 'set-only-now', HOST: '127.0.0.1', PORT: '0' };
  const server = spawn(process.execPath, ['--import', './api.js', 'build'], { cwd: FOLDER, env });
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    await page.goto(/http:\S+/.exec(line)[0], { waitUntil: 'networkidle' });
    await page.getByLabel('Address').fill('colonia 1329');
    await page.getByRole('option', { name: 'Colonia 1329' }).click();
    await expect(page.locator('output')).toHaveText('Montevideo');
  } finally {
    server.kill('SIGKILL');
  }
});
