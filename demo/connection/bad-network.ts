import type { Network } from '../link.js';

export type Fetch = (request: Request, init: RequestInit) => Promise<Response>;

export const NETWORK_HINTS: Record<Network, string> = {
  good: '',
  slow: 'Each answer is 1.5 s late. A newer call aborts the one that it overtakes.',
  flaky: 'Each request meets a 503, then a dropped connection. The SDK backs off and retries.',
  limited: 'One request a second passes, and the rest get 429. The SDK finds the pace.',
};

/** Puts the sandbox's faults between the SDK and `send`, which may be the live API. */
export async function simulate(network: Network, send: Fetch): Promise<Fetch> {
  if (network === 'good') return send;
  const [{ flaky, latency, outage, rateLimit }, { getResponse }] = await Promise.all([
    import('waychain/sandbox'),
    import('msw'),
  ]);
  const faults = {
    slow: [latency(1500)],
    flaky: [flaky(503, 'drop')],
    // The first second is used up already, so that even a lone request shows the limit.
    limited: [outage({ fault: 429, duration: 500 }), rateLimit(1)],
  }[network];
  return async (request, init) => {
    const failure = await getResponse(faults, request.clone());
    if (failure?.type === 'error') throw new TypeError('The connection was dropped');
    return failure ?? send(request, init);
  };
}
