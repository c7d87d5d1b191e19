// The manual's Express server, on node:http, with Chromium as the client. Its upstream is the sandbox on loopback.
import { once } from 'node:events';
import { createServerAdapter } from '@whatwg-node/server';
import { expect } from '@playwright/test';
import express from 'express';
import { createProxy } from 'waychain/proxy';
import { serveFiles, test } from '../support/servers.js';

test('it serves its own pages and the listed origin, and no other', async ({ page, api }) => {
  const [listed, other] = await Promise.all(
    [0, 1].map(() => serveFiles({ '/dist/': 'dist', '/': 'e2e/pages' })),
  );
  const proxy = createProxy({
    key: 'key-of-the-server',
    prefix: '/maps',
    services: ['geocode', 'matrixRouting'],
    maxItems: 100,
    origins: [listed.url],
    allow: ({ headers }) => headers.get('authorization') !== 'wrong',
    baseUrl: api.url,
  });
  const server = express()
    .use('/maps', createServerAdapter(proxy))
    .use('/dist', express.static('dist'))
    .use(express.static('e2e/pages'))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const own = `http://127.0.0.1:${server.address().port}`;

  async function visit(origin) {
    await page.goto(`${origin}/blank.html`);
    await page.addScriptTag({ url: 'dist/tomtom.min.js' });
    return page.evaluate(async (baseUrl) => {
      const as = (authorization) => tomtom.createClient({ baseUrl, retries: 0, headers: { authorization } });
      const calls = [
        as('right').geocode().query('Colonia 1329'),
        as('right').geocode(['Colonia 1329', 'Sarandí 600']),
        // A job, which is submitted, polled and collected.
        as('right').matrixRouting({
          origins: '-34.9,-56.2',
          destinations: '-34.9,-56.16',
          routeType: 'shortest',
        }),
        as('right').fuzzySearch().query('pizza'),
        as('wrong').geocode().query('Colonia 1329'),
      ];
      return Promise.all(
        calls.map((chain) =>
          chain.go().then(
            ({ length }) => length,
            (error) => error.status ?? error.name,
          ),
        ),
      );
    }, `${own}/maps`);
  }

  expect(await visit(own)).toEqual([1, 2, 1, 403, 401]);
  expect(await visit(listed.url)).toEqual([1, 2, 1, 403, 401]);
  const { length } = api.requests;
  expect(await visit(other.url)).toEqual(Array(5).fill('NetworkError'));
  await page.evaluate(
    (url) => fetch(url, { mode: 'no-cors' }).then(() => {}),
    `${own}/maps/search/2/geocode/a.json`,
  );
  expect(api.requests).toHaveLength(length);

  // A caller who hangs up ends the request upstream too.
  await page.goto(`${own}/blank.html`);
  await page.evaluate(() => void fetch('/maps/search/2/geocode/stall.json').catch(() => {}));
  await expect.poll(() => api.requests.at(-1).url).toContain('stall');
  await page.close();
  await api.requests.at(-1).closed;
  for (const each of [listed, other, server]) each.close();
});
