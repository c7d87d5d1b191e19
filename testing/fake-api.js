import { vi } from 'vitest';
import { createClient } from '../entry/index.ts';

export const KEY = 'SECRET0KEY0123';

export const json = (body, status = 200, headers = {}) => Response.json(body, { status, headers });

export const found = (...ids) => ({
  summary: { totalResults: ids.length },
  results: ids.map((id) => ({ id, score: 1, position: { lat: 1, lon: 2 } })),
});

export const queryOf = (url) => decodeURIComponent(/([^/]*)\.json/.exec(url)[1]);

/** Answers a search with its query as the id, and a batch with that for each item. */
export function echo({ url, body }) {
  if (!body?.batchItems) return json(found(queryOf(url.pathname)));
  return json({
    batchItems: body.batchItems.map(({ query }) => ({ statusCode: 200, response: found(queryOf(query)) })),
  });
}

/** A fetch whose requests are recorded and go to `answer`, which may give a Response or JSON. */
export function recordingFetch(answer) {
  const requests = [];
  async function fetch(request, { signal }) {
    const { method, headers } = request;
    const text = method === 'POST' ? await request.text() : '';
    const sent = {
      method,
      headers,
      signal,
      text,
      url: new URL(request.url),
      body: text && JSON.parse(text),
      at: Date.now(),
    };
    const reply = await Promise.resolve(answer(sent, requests.push(sent) - 1));
    return reply instanceof Response ? reply : json(reply);
  }
  return { fetch, requests };
}

/** A client that uses such a fetch. */
export function fakeApi(answer = echo, config = {}) {
  const { fetch, requests } = recordingFetch(answer);
  return { tomtom: createClient({ key: KEY, ...config, fetch }), requests };
}

/** Gives the replies in turn, and the last from then on. A function is called for its reply. */
export const inTurn =
  (...replies) =>
  (request, index) => {
    const reply = replies[Math.min(index, replies.length - 1)];
    return typeof reply === 'function' ? reply(request) : reply.clone();
  };

/** With a signal it ends as a fetch does, and leaves no timer. */
export const pause = (ms, signal) =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', cancel);
      resolve();
    }, ms);
    function cancel() {
      clearTimeout(timer);
      reject(signal.reason);
    }
    signal?.addEventListener('abort', cancel);
  });
/** A reply as a page gets it from another origin. */
export const acrossOrigins = (response) => Object.defineProperty(response, 'type', { value: 'cors' });
export const drop = () => Promise.reject(new TypeError('Failed to fetch'));
export const throughJson = (value) => JSON.parse(JSON.stringify(value));
export const never = () => new Promise(() => {});
export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Gave ${JSON.stringify(value)}`)),
    (error) => error,
  );

export function useFakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
  // Without it bulk work rests on a timer. A real message would let the fake clock run ahead meanwhile.
  vi.stubGlobal('MessageChannel', undefined);
}

/** Runs the fake clock until `promise` settles. */
export async function settle(promise) {
  let isDone = false;
  const end = () => (isDone = true);
  promise.then(end, end);
  for (;;) {
    // Bodies are read in real ticks.
    await new Promise(setImmediate);
    if (isDone) return promise;
    await vi.advanceTimersToNextTimerAsync();
  }
}

/** The parameters of a chain's request, without the key. */
export function paramsOf(chain) {
  const { searchParams } = new URL(chain.toRequest().url);
  searchParams.delete('key');
  return Object.fromEntries(
    [...searchParams.keys()].map((name) => [name, searchParams.getAll(name).join('&')]),
  );
}
