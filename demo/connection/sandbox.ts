import type { Fetch } from './bad-network.js';

export interface Sandbox {
  fetch: Fetch;
  /** Lets requests through to the live API again. */
  stop(): void;
}

export const realFetch: Fetch = (request, init) => fetch(request, init);

/** Has MSW's worker answer for api.tomtom.com. */
export async function startSandbox(): Promise<Sandbox> {
  const [{ handlers }, { setupWorker }, { getResponse }] = await Promise.all([
    import('waychain/sandbox'),
    import('msw/browser'),
    import('msw'),
  ]);
  try {
    const worker = setupWorker(...handlers);
    await worker.start({
      quiet: true,
      onUnhandledRequest: 'bypass',
      serviceWorker: { url: './mockServiceWorker.js' },
    });
    // While the tab is hidden the browser may end the worker, which then forgets to answer for it.
    const remind = () => navigator.serviceWorker.controller?.postMessage('MOCK_ACTIVATE');
    const stop = () => {
      document.removeEventListener('visibilitychange', remind);
      worker.stop();
    };
    document.addEventListener('visibilitychange', remind);
    if (navigator.serviceWorker.controller) return { fetch: realFetch, stop };
  } catch {
    // There are no service workers over plain HTTP, or in some private windows.
  }
  return { fetch: async (request) => (await getResponse(handlers, request))!, stop() {} };
}
