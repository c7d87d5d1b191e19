// A journal on a real Redis, through each client as docs/bulk.md sets it up. Each run is a process of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { test as base, expect } from '@playwright/test';
import { sendJson, serve } from '../../testing/loopback.js';
import { EXAMPLES } from '../support/examples.js';

const ROWS = 3000;
const FAILS_AT_REQUEST = 11;

const recipeFor = (name) => EXAMPLES.find(({ code }) => code.includes(`from '${name}'`)).code;
const CLIENTS = {
  redis: { recipe: recipeFor('redis') },
  ioredis: {
    recipe:
      "import { Redis } from 'ioredis'; const store = new Redis(process.env.REDIS_URL).on('error', console.error);",
  },
  'Keyv 5': { recipe: recipeFor('@keyv/redis') },
  'Keyv 6': { recipe: recipeFor('@keyv/redis'), cwd: 'e2e/libraries/other-versions' },
};

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  async redis({}, use) {
    const placeholder = await serve(() => {});
    const { port } = new URL(placeholder.url);
    placeholder.close();
    const server = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
    await once(server, 'spawn');
    for await (const line of createInterface(server.stdout)) if (line.includes('Ready to accept')) break;
    const cli = (...args) =>
      execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', port, ...args], { encoding: 'utf8' });
    await use({ url: `redis://127.0.0.1:${port}`, server, cli });
    server.kill('SIGKILL');
  },
});

const program = (baseUrl, patience) => `
  import { createClient as createTomTom } from 'waychain';
  const stop = new AbortController();
  process.once('SIGINT', () => stop.abort());
  const items = Array.from({ length: ${ROWS} }, (_, index) => 'q' + index);
  const chain = createTomTom({ baseUrl: '${baseUrl}', patience: ${patience} }).geocode(items).journal(store).signal(stop.signal);
  const ending = await chain.go().then((partial) => ({ name: 'resolved', partial }), (error) => error);
  const rightRows = ending.partial.filter((row, index) => row[0]?.id === items[index]).length;
  process.stdout.write(JSON.stringify({ name: ending.name, rightRows }), () => process.exit());`;

/** Geocodes the rows, and calls `meddle` in the middle. Gives how the call ended, and how many rows were billed. */
async function run(client, redis, { meddle, patience = 2000 } = {}) {
  let paidRows = 0;
  const api = await serve(async (request, response, index) => {
    const { batchItems } = JSON.parse(Buffer.concat(await request.toArray()));
    if (index === FAILS_AT_REQUEST) meddle?.(child);
    paidRows += batchItems.length;
    const answer = ({ query }) => ({
      statusCode: 200,
      response: { results: [{ id: /q\d+/.exec(query)[0] }] },
    });
    sendJson(response, { batchItems: batchItems.map(answer) });
  });
  const { recipe, cwd = 'e2e/libraries' } = CLIENTS[client];
  const child = spawn(
    process.execPath,
    ['--input-type=module', '--eval', recipe + program(api.url, patience)],
    {
      cwd,
      env: { REDIS_URL: redis.url },
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const output = Buffer.concat(await child.stdout.toArray()).toString();
  api.close();
  return { ...JSON.parse(output), paidRows };
}

const FAULTS = {
  killed: ({ server }) => server.kill('SIGKILL'),
  frozen: ({ server }) => server.kill('SIGSTOP'),
  full: ({ cli }) => cli('config', 'set', 'maxmemory', '1'),
};

for (const client of Object.keys(CLIENTS)) {
  test(`${client}: when reads fail, saved rows are not paid for again`, async ({ redis }) => {
    await run(client, redis);
    redis.cli('acl', 'setuser', 'default', '-get');
    expect(await run(client, redis)).toEqual({ name: 'JournalError', rightRows: 0, paidRows: 0 });
  });
  test(`${client}: a second run pays for nothing`, async ({ redis }) => {
    expect(await run(client, redis)).toEqual({ name: 'resolved', rightRows: ROWS, paidRows: ROWS });
    expect(await run(client, redis)).toEqual({ name: 'resolved', rightRows: ROWS, paidRows: 0 });
  });

  for (const [fault, cause] of Object.entries(FAULTS)) {
    test(`${client}: when Redis is ${fault}, the spending stops and the paid rows are handed over`, async ({
      redis,
    }) => {
      const { name, rightRows, paidRows } = await run(client, redis, { meddle: () => cause(redis) });
      expect([name, rightRows]).toEqual(['JournalError', paidRows]);
      expect(paidRows).toBeLessThanOrEqual((FAILS_AT_REQUEST + 6) * 100);
    });
  }

  test(`${client}: signal ends a call whose Redis is frozen, and the next run has what was saved`, async ({
    redis,
  }) => {
    function meddle(child) {
      FAULTS.frozen(redis);
      child.kill('SIGINT');
    }
    const first = await run(client, redis, { meddle, patience: 3_600_000 });
    expect(first.name).toBe('AbortError');
    // The signal gives up the five requests that may be in flight.
    expect(first.rightRows).toBeGreaterThanOrEqual(first.paidRows - 500);
    redis.server.kill('SIGCONT');
    const second = await run(client, redis);
    expect(second.rightRows).toBe(ROWS);
    expect(second.paidRows).toBeLessThanOrEqual(ROWS - 500);
  });
}
