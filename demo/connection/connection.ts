import { createClient, type TomTom } from 'waychain';
import { logged } from '../inspector/request-log.js';
import type { Network } from '../link.js';
import { simulate } from './bad-network.js';
import { realFetch, type Sandbox, startSandbox } from './sandbox.js';

let sandbox: Promise<Sandbox> | undefined;

/** A new client, for the live API if there is a key and otherwise for the sandbox. */
export async function connect(key: string | undefined, network: Network): Promise<TomTom> {
  if (key) {
    (await sandbox)?.stop();
    sandbox = undefined;
  }
  const send = key ? realFetch : (await (sandbox ??= startSandbox())).fetch;
  return createClient({ key: key ?? 'sandbox', fetch: logged(await simulate(network, send)) });
}
