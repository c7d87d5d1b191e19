// On Cloudflare Workers, a request's timers and fetches end with it.
import { expect, test } from '@playwright/test';
import { buildApp } from '../../testing/build-app.ts';
import { withResolvers } from '../../testing/resolvers.js';
import { importLibrary } from '../libraries/import-library.js';

// /leave begins calls, and returns when the test opens its gate, before they end.
// /wait makes a call of its own, opens that gate, and reports how the call ended.
const WORKER = `
  import { createClient } from 'waychain';
  const clients = {
    shared: createClient({ key: 'k', timeout: 5000 }),
    paced: createClient({ key: 'k', rateLimit: 2 }),
    refused: createClient({ key: 'k' }),
  };
  globalThis.handle = async (request) => {
    const [, action, client, ...queries] = new URL(request.url).pathname.split('/');
    const calls = queries.map((query) => clients[client].geocode({ query }).go().then(([{ id }]) => id, String));
    if (action === 'wait') return fetch('http://gate.test/open').then(async () => new Response(await calls[0]));
    await fetch('http://gate.test/' + queries[0]);
    return new Response('left');
  };`;

// The first date has neither no-store nor promises that wake in their own request.
for (const compatibilityDate of ['2024-01-01', '2026-04-01']) {
  test(`no call hangs on workerd of ${compatibilityDate}`, async () => {
    const { Miniflare, Response } = await importLibrary('miniflare');
    const asked = [];
    let gate;
    const workers = new Miniflare({
      modules: true,
      script: `${await buildApp(WORKER)}; export default { fetch: (request) => handle(request) };`,
      compatibilityDate,
      cf: false,
      async outboundService({ url }) {
        if (url.endsWith('/open')) gate.resolve();
        if (url.includes('gate.test')) return gate.promise.then(() => new Response(''));
        const id = /(\w+)\.json/.exec(url)[1];
        const isFirst = !asked.includes(id);
        asked.push(id);
        if (isFirst && id.startsWith('stall')) await new Promise(() => {});
        if (isFirst && id === 'limited') return Response.json({}, { status: 429 });
        return Response.json({ results: [{ id }] });
      },
    });
    const call = async (path) => (await workers.dispatchFetch(`http://worker.test/${path}`)).text();
    async function begin(leaving, first) {
      gate = withResolvers();
      const left = call(`leave/${leaving}`);
      await expect.poll(() => asked, { intervals: [10] }).toContain(first);
      return { left };
    }
    async function beside(leaving, first, waiting) {
      const { left } = await begin(leaving, first);
      return (await Promise.all([call(`wait/${waiting}`), left]))[0];
    }

    try {
      expect(await beside('shared/stall1', 'stall1', 'shared/stall1')).toBe('stall1');
      const { left } = await begin('shared/stall2', 'stall2');
      gate.resolve();
      await left;
      expect(await call('wait/shared/stall2')).toBe('stall2');
      expect(await beside('paced/a/b/c/d', 'a', 'paced/mine')).toBe('mine');
      expect(await beside('refused/limited', 'limited', 'refused/later')).toBe('later');
    } finally {
      await workers.dispose();
    }
  });
}

for (const compatibilityDate of ['2024-01-01', '2026-04-01']) {
  test(`the proxy runs on workerd of ${compatibilityDate}`, async () => {
    const { Miniflare, Response } = await importLibrary('miniflare');
    const source = `
      import { createProxy } from 'waychain/proxy';
      globalThis.handle = createProxy({ key: 'key-of-the-server', services: ['geocode'], maxItems: 1 });`;
    const workers = new Miniflare({
      modules: true,
      script: `${await buildApp(source)}; export default { fetch: (request) => handle(request) };`,
      compatibilityDate,
      cf: false,
      outboundService: async (request) =>
        request.url.includes('moved')
          ? Response.redirect('https://other.test', 302)
          : new Response(request.url + (await request.text())),
    });
    async function ask(path, init) {
      const response = await workers.dispatchFetch(`http://worker.test/search/2${path}`, init);
      return response.ok ? response.text() : response.status;
    }
    const body = '{"batchItems":[{"query":"/geocode/a.json"}]}';
    try {
      expect(await ask('/geocode/a.json')).toBe('https://api.tomtom.com/search/2/geocode/a.json?key=***');
      expect(await ask('/batch/sync.json', { method: 'POST', body })).toContain(body);
      expect([await ask('/search/a.json'), await ask('/geocode/moved.json')]).toEqual([403, 502]);
    } finally {
      await workers.dispose();
    }
  });
}
