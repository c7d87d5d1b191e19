import type { Network } from '../link.js';

export type Fetch = (request: Request, init: RequestInit) => Promise<Response>;

const SLOW_MS = 1500;
const LIMIT_MS = 1000;

export const NETWORK_HINTS: Record<Network, string> = {
  good: '',
  slow: 'Each answer is 1.5 s late. A newer call aborts the one that it overtakes.',
  flaky: 'Each request meets a 503, then a dropped connection. The SDK backs off and retries.',
  limited: 'One request a second passes, and the rest get 429. The SDK finds the pace.',
};

const refuse = (status: number, message: string) => Response.json({ detailedError: { message } }, { status });

const wait = (ms: number, signal: AbortSignal | null | undefined) =>
  new Promise((resolve, reject) => {
    setTimeout(resolve, ms);
    signal?.addEventListener('abort', () => reject(signal.reason));
  });

/** Puts a network of the given kind between the SDK and `send`. Its faults are regular, so that they always show. */
export function simulate(network: Network, send: Fetch): Fetch {
  const tries = new Map<string, number>();
  let passedAt = Date.now();
  const kinds: Record<Network, Fetch> = {
    good: send,
    slow: (request, init) => wait(SLOW_MS, init.signal).then(() => send(request, init)),
    async flaky(request, init) {
      const id = request.url + (await request.clone().text());
      const failed = tries.get(id) ?? 0;
      tries.set(id, failed + 1);
      if (failed === 0) return refuse(503, 'Service unavailable');
      if (failed === 1) throw new TypeError('The connection was dropped');
      tries.delete(id);
      return send(request, init);
    },
    async limited(request, init) {
      if (Date.now() - passedAt < LIMIT_MS) return refuse(429, 'Too many requests');
      passedAt = Date.now();
      return send(request, init);
    },
  };
  return kinds[network];
}
