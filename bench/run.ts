// npm run bench [-- NAME...] runs every section, or the named ones.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { installLibraries } from '../e2e/libraries/install.js';
import { chromiumOptions } from '../scripts/browsers.js';
import { ensureChromium } from '../scripts/ensure-chromium.js';
import { buildApp } from '../testing/build-app.js';
import { buildCheckout, firstScripts } from '../testing/next-app.js';
import { printLongTexts } from './long-text.js';
import type { burst, contests, Samples } from './page.js';
import { startServer } from './server.js';
import { BUDGETS, gzipped, layersOf } from './sizes.js';
import { longestTask } from './trace.js';

const quantile = (samples: number[], share: number) =>
  samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)]!;
const short = (number: number) => +number.toPrecision(3);

function print(samples: Samples, ...baselines: string[]) {
  for (const [name, values] of Object.entries(samples)) {
    const [least, low, median, high, most] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
      short(quantile(values, share)),
    );
    const ratios = baselines.map(
      (baseline) =>
        `, ${(quantile(values, 0.5) / quantile(samples[baseline]!, 0.5)).toFixed(2)} x ${baseline}`,
    );
    console.log(
      `  ${name}: ${median} (quartiles ${low} to ${high}, range ${least} to ${most})${ratios.join('')}`,
    );
  }
}

async function repeat(times: number, run: () => Promise<Samples>): Promise<Samples> {
  const all: Samples = {};
  for (let round = 0; round < times; round++) {
    for (const [name, values] of Object.entries(await run())) (all[name] ??= []).push(...values);
  }
  return all;
}

ensureChromium();
const server = await startServer(
  await buildApp("import * as page from './bench/page.ts'; Object.assign(window, page);"),
);
const options = chromiumOptions();
const browser = await chromium.launch({
  ...options,
  args: [...options.args!, '--js-flags=--expose-gc', '--enable-precise-memory-info'],
});
const page = await browser.newPage();
await page.goto(server.pageUrl);
const contest = (name: keyof typeof contests) => page.evaluate<Samples>(`contests.${name}()`);
/** Lets the server's window empty. */
const rest = () => sleep(1100);

async function onSlowLink(run: () => Promise<Samples>): Promise<Samples> {
  const session = await page.context().newCDPSession(page);
  const bytesPerSecond = 1.6e6 / 8;
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: bytesPerSecond,
    uploadThroughput: bytesPerSecond,
  });
  return run().finally(() => session.detach());
}

/** With its client and its styles, as ours is measured. */
async function printPeerSearchBox() {
  installLibraries();
  const peer = '@mapbox/mapbox-gl-geocoder';
  const script = await buildApp(`import Geocoder from '${peer}'; window.Geocoder = Geocoder;`, {
    from: 'e2e/libraries',
  });
  const styles = readFileSync(`e2e/libraries/node_modules/${peer}/dist/mapbox-gl-geocoder.css`);
  console.log(`  Vite app with ${peer}: ${gzipped(script) + gzipped(styles)}`);
}

async function printSizes() {
  for (const { name, code } of BUDGETS) console.log(`  ${name}: ${gzipped(await code())}`);
  console.log(`  The first app by layer: ${await layersOf('fuzzySearch', 'geocode', 'routing')}`);
  await printPeerSearchBox();
  const peers = {
    'Vite app with ky alone': "import ky from 'ky'; window.ky = ky;",
    "Vite app with Mapbox's geocoding and directions":
      "import a from '@mapbox/mapbox-sdk/services/geocoding.js'; import b from '@mapbox/mapbox-sdk/services/directions.js'; window.services = [a, b];",
  };
  for (const [name, source] of Object.entries(peers))
    console.log(`  ${name}: ${gzipped(await buildApp(source))}`);
  for (const file of [
    'search-box.min.js',
    'tt-services.min.js',
    'tt-maps.min.js',
    'sandbox.min.js',
    'tomtom.legacy.min.js',
    'polyfills.min.js',
    'polyfills.promise.min.js',
    'esm/sandbox/index.js',
  ]) {
    console.log(`  dist/${file}: ${gzipped(readFileSync(`dist/${file}`))}`);
  }
}

/** The example as it is, against the same page without its two imports. */
async function printCheckout() {
  installLibraries();
  const source = readFileSync('examples/checkout/app/page.tsx', 'utf8');
  const bare = {
    'app/page.tsx': source.replace(/import 'waychain.*/, "import type {} from 'waychain/search-box';"),
    'app/drive-time.ts': 'export const driveTime = async (position: string, _: AbortSignal) => position;',
  };
  const bytesOf = async (files?: Record<string, string>) =>
    firstScripts(await buildCheckout('bench', files)).reduce((sum, script) => sum + gzipped(script), 0);
  const [whole, rest] = [await bytesOf(), await bytesOf(bare)];
  console.log(`  With waychain: ${whole}. Without: ${rest}. Added: ${whole - rest}`);
}

async function longestTasks(): Promise<Samples> {
  const samples: Samples = {};
  for (const kind of ['different', 'repeated', 'invalid']) {
    const { whole, withoutCollecting } = await longestTask(browser, page, `markedBatch('${kind}')`);
    samples[`${kind} rows`] = [whole];
    samples[`${kind} rows, less garbage collection`] = [withoutCollecting];
  }
  return samples;
}

async function bursts(): Promise<Samples> {
  const samples: Samples = {};
  for (const name of ['waychain', 'waychain, cold', 'waychain, rateLimit 5', 'fetch', 'ky', 'Mapbox']) {
    await rest();
    server.counts.requests = 0;
    const result = await page.evaluate<Awaited<ReturnType<typeof burst>>>(`burst('${name}')`);
    for (const [measure, value] of Object.entries({ ...result, ...server.counts }))
      samples[`${name}, ${measure}`] = [value];
  }
  return samples;
}

async function waiting(): Promise<Samples> {
  const cost = (calls: string) =>
    Number(execFileSync(process.execPath, ['--expose-gc', 'bench/waiting.mjs', calls], { encoding: 'utf8' }));
  return { '200 calls': [cost('200')], '20,000 calls': [cost('20000')] };
}

const printColdRuns = async (script: string) =>
  print(
    await repeat(5, async () => JSON.parse(execFileSync(process.execPath, [script], { encoding: 'utf8' }))),
  );

const SECTIONS: Record<string, [title: string, run: () => Promise<void>]> = {
  sizes: ['Bytes, gzipped', printSizes],
  checkout: ["The scripts of the Next.js checkout's first load, in bytes, gzipped", printCheckout],
  network: [
    'A new cross-origin search, server delay 100 ms, in ms',
    async () => print(await contest('network'), 'fetch', 'preflighted fetch'),
  ],
  stubbed: ['A search with fetch stubbed, in ms', async () => print(await contest('stubbed'), 'fetch', 'ky')],
  route: ['A route of 50,000 points, in ms', async () => print(await contest('route'), 'fetch')],
  slowRoute: [
    'The same, gzipped, at 1.6 Mbit/s and 150 ms, in ms',
    async () => print(await onSlowLink(() => contest('slowRoute')), 'fetch'),
  ],
  progress: ['routeProgress on 50,000 points, in ms', async () => print(await contest('progress'))],
  routeGrowth: ['A route by its points, in ms', async () => print(await contest('routeGrowth'), '50,000')],
  chainGrowth: ['Chains built, in ms', async () => print(await contest('chainGrowth'), '10,000')],
  batchGrowth: [
    'A batch with fetch stubbed, in ms',
    async () => print(await contest('batchGrowth'), '10,000'),
  ],
  journal: [
    'A batch with a Map as its journal, in ms',
    async () => print(await contest('journal'), '100,000', '10,000 with a journal'),
  ],
  longestTask: [
    'The longest task in a batch of 100,000, in ms',
    async () => print(await repeat(5, longestTasks)),
  ],
  batchMemory: ["A batch's results, in MB", async () => print(await contest('batchMemory'), '10,000')],
  leftovers: ['Memory kept afterwards, in MB', async () => print(await contest('leftovers'))],
  burst: ['50 calls at once, 5 allowed a second', async () => print(await repeat(3, bursts))],
  waiting: [
    'Processor time in 5 s while calls wait at 20 a second, in Node, in ms',
    async () => print(await repeat(3, waiting), '200 calls'),
  ],
  typing: [
    'Requests for a typed address, and ms of waiting after it',
    async () => print(await contest('typing')),
  ],
  bulk: [
    '10,000 addresses at 5 requests a second, in s',
    async () => print(await repeat(3, () => rest().then(() => contest('bulk')))),
  ],
  longText: [
    "The slowest of each reader's texts of 1,000, 10,000 and 100,000 characters, in ms",
    printLongTexts,
  ],
  sandbox: ['The sandbox in Node, from cold, in ms', () => printColdRuns('bench/sandbox.mjs')],
  ownSandbox: [
    'A sandbox of 1,000 places in Node, from cold, in ms',
    () => printColdRuns('bench/own-sandbox.mjs'),
  ],
};

console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}, Chromium ${browser.version()}`);
const named = process.argv.slice(2);
for (const [name, [title, run]] of Object.entries(SECTIONS)) {
  if (named.length && !named.includes(name)) continue;
  console.log(`\n${title} [${name}]`);
  await run();
}
await browser.close();
server.close();
