// The transport against a real server that misbehaves.
import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { inspect, promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, found, KEY } from '../../testing/fake-api.js';
import { sendJson, serve } from '../../testing/loopback.js';
import { withResolvers } from '../../testing/resolvers.js';
import { createClient } from '../../entry/index.ts';

async function against(handle, config) {
  const server = await serve(handle);
  onTestFinished(() => server.close());
  const tomtom = createClient({ key: KEY, baseUrl: server.url, ...config });
  return { ...server, search: (query = 'a') => tomtom.fuzzySearch({ query }) };
}

const STALLS = {
  'before the headers': () => {},
  'in the body': (_request, response) => response.writeHead(200).write('{"results":['),
};

test.each(Object.keys(STALLS))('a stall %s times out, and the socket closes', async (where) => {
  const { promise: stalled, resolve: stall } = withResolvers();
  const { search, requests } = await against((...exchange) => stall(STALLS[where](...exchange)), {
    timeout: 500,
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const failure = failureOf(search().go());
  await stalled;
  vi.advanceTimersByTime(500);
  expect(await failure).toMatchObject({ name: 'TimeoutError', message: expect.stringContaining('500 ms') });
  expect(requests).toHaveLength(1);
  await requests[0].closed;
});

test.each(Object.keys(STALLS))(
  'an abort in a stall %s closes the socket, and leaves no listener',
  async (where) => {
    const { search, requests } = await against(STALLS[where]);
    const stop = new AbortController();
    const failure = failureOf(search().signal(stop.signal).go());
    await vi.waitUntil(() => requests[0], 10_000);
    stop.abort('enough');
    expect(await failure).toMatchObject({ name: 'AbortError', cause: 'enough' });
    await requests[0].closed;
    expect(getEventListeners(stop.signal, 'abort')).toEqual([]);
  },
);

const DROPS = {
  'at once': (request) => request.socket.destroy(),
  'in the body': (request, response) =>
    response.writeHead(200, { 'content-length': 99 }).write('{"res', () => request.socket.destroy()),
};

test.each(Object.keys(DROPS))('a socket dropped %s is tried again', async (when) => {
  const { search, requests } = await against((request, response, index) =>
    index ? sendJson(response, found('a')) : DROPS[when](request, response),
  );
  expect(await search().go()).toHaveLength(1);
  expect(requests).toHaveLength(2);
});

test('a socket that always drops is a NetworkError with a cause, and without the key', async () => {
  const { search } = await against(DROPS['at once'], { retries: 0 });
  const error = await failureOf(search().go());
  expect(error).toMatchObject({
    name: 'NetworkError',
    message: expect.stringContaining('refused key'),
    cause: expect.any(Error),
  });
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain(KEY);
});

test.each([
  ['JSON that is cut short', '{"results":[{"id"'],
  ['HTML', '<html><h1>Log in to the Wi-Fi</h1></html>'],
  ['other JSON', '{"hello":1}'],
  ['nothing', ''],
])('a 200 with %s is an ApiError', async (_, body) => {
  const { search } = await against((_request, response) => response.end(body));
  const error = await failureOf(search().go());
  expect(error).toMatchObject({ name: 'ApiError', status: 200 });
  expect(error.message).toMatch(/^TomTom answered 200 without the expected result: [^<]+$/);
});

test.each([{}, { 'retry-after': '1' }])(
  'calls get through a rate limit that answers with %j',
  async (headers) => {
    const { search, requests } = await against(
      (_request, response, index) =>
        index === 2 || index === 3 ? sendJson(response, {}, 429, headers) : sendJson(response, found('a')),
      { retries: 0 },
    );
    const results = await Promise.all(['a', 'b', 'c', 'd'].map((query) => search(query).go()));
    expect([results.flat().length, requests.length]).toEqual([4, 6]);
  },
);

test('when its calls have ended, a Node script has no timer left', async () => {
  const { url } = await against((request, response) => {
    if (!request.url.includes('stall')) sendJson(response, found('a'), Number(/\d{3}/.exec(request.url)));
  });
  const script = `
    import tomtom from 'waychain';
    tomtom.configure({ baseUrl: '${url}' });
    const ends = await Promise.allSettled([
      tomtom.geocode({ query: '200' }).go(),
      tomtom.geocode({ query: 'stall', timeout: 100 }).go(),
      ...['429', '503'].map((query) => tomtom.geocode({ query, signal: AbortSignal.timeout(140) }).go()),
    ]);
    await new Promise(setImmediate);
    console.log(ends.length, process.getActiveResourcesInfo().includes('Timeout'));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    env: { NO_COLOR: '1' },
  });
  expect(stdout.trim()).toBe('4 false');
});
