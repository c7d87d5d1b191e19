import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { test as base } from '@playwright/test';
import { answerFrom, sendJson, serve } from '../../testing/loopback.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves each folder under its path. */
export const serveFiles = (folders, headers = {}) =>
  serve(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    const mount = Object.keys(folders).find((prefix) => path.startsWith(prefix));
    try {
      const content = await readFile(join(folders[mount], path.slice(mount.length)));
      response.writeHead(200, { 'content-type': TYPES[extname(path)], ...headers }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });

/** The sandbox on a real socket. A query of `stall` hangs, and `flaky` and `limited` fail once. */
async function serveApi() {
  const { handlers } = await import('waychain/sandbox');
  const seen = new Set();
  return serve((request, response) => {
    const { url } = request;
    const isFirst = !seen.has(url) && seen.add(url);
    if (url.includes('stall')) return undefined;
    if (isFirst && url.includes('flaky')) return sendJson(response, {}, 503);
    // Hidden from other origins. If it could be read, the call would fail at once.
    if (isFirst && url.includes('limited')) return sendJson(response, {}, 429, { 'retry-after': '3600' });
    response.setHeader('tracking-id', 'hidden');
    return answerFrom(handlers, request, response);
  });
}

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  async api({}, use) {
    const api = await serveApi();
    await use(api);
    api.close();
  },
  /** Gives the address of a page of e2e/pages, on another origin than the API and under a strict policy. */
  async pageUrl({ api }, use) {
    const policy = `default-src 'none'; script-src 'self'; img-src 'self'; connect-src ${api.url}`;
    const site = await serveFiles(
      { '/dist/': 'dist', '/': 'e2e/pages' },
      { 'content-security-policy': policy },
    );
    await use((name) => `${site.url}/${name}?${api.url}`);
    site.close();
  },
});
