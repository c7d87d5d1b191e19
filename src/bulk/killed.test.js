// A real process, a real server on loopback, and a journal on disk.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { texts } from '../../testing/billing-api.js';
import { found, queryOf } from '../../testing/fake-api.js';
import { sendJson, serve } from '../../testing/loopback.js';

const PROGRAM = `
  import { readFile, writeFile } from 'node:fs/promises';
  import { json } from 'node:stream/consumers';
  import { createClient } from 'waychain';
  const { baseUrl, folder, items } = await json(process.stdin);
  const journal = {
    get: (key) => readFile(folder + '/' + key, 'utf8').catch(() => undefined),
    set: (key, value) => writeFile(folder + '/' + key, value),
  };
  const rows = await createClient({ baseUrl }).geocode(items).bestResult(true).journal(journal).go();
  console.log(JSON.stringify(rows.map((row) => row.id)));`;

function start(input) {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', PROGRAM], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  child.stdin.end(JSON.stringify(input));
  return child;
}

test('after a kill and an edit of the list, no row is wrong, and only what was on its way is paid for again', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'waychain-journal-'));
  const paid = [];
  const onItsWay = [];
  let victim;
  const server = await serve(async (request, response, index) => {
    const items = (await json(request)).batchItems.map(({ query }) => queryOf(query));
    paid.push(...items);
    // The first run gets seven answers. It is killed once five more requests hang, which is all that it sends at once.
    if (index < 7 || index >= 12) {
      return sendJson(response, {
        batchItems: items.map((id) => ({ statusCode: 200, response: found(id) })),
      });
    }
    if (onItsWay.push(...items) === 500) victim.kill('SIGKILL');
  });
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  victim = start({ baseUrl: server.url, folder, items: texts(1500) });
  expect(await once(victim, 'exit')).toEqual([null, 'SIGKILL']);
  expect(readdirSync(folder)).toHaveLength(700);

  const paidBefore = new Set(paid.splice(0));
  const [shuffled] = fc.sample(fc.noBias(fc.shuffledSubarray(texts(1500), { minLength: 1450 })), 1);
  const items = ['added', ...shuffled.with(3, 'edited')];
  // It ends by itself, so nothing of the SDK keeps Node running.
  expect(JSON.parse(await text(start({ baseUrl: server.url, folder, items }).stdout))).toEqual(items);
  expect(new Set(paid.filter((item) => paidBefore.has(item)))).toEqual(
    new Set(onItsWay.filter((item) => items.includes(item))),
  );
});
