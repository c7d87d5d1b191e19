import { createClient, type TomTom } from 'waychain';
import { logged } from '../inspector/request-log.js';
import { noteRequest } from './controls.js';
import type { Network } from '../link.js';
import { type Fetch, simulate } from './bad-network.js';

const liveFetch: Fetch = (request, init) => fetch(request, init);

/** A new client, for the live API if there is a key. Otherwise the sandbox answers inside the page. */
export async function connect(key: string | undefined, network: Network): Promise<TomTom> {
  const send = key ? liveFetch : (await import('waychain/sandbox')).sandboxFetch;
  return createClient({
    key: key ?? 'sandbox',
    fetch: logged(await simulate(network, send)),
    onRequest: (report) => noteRequest(key, report),
  });
}
