// The entry of sandbox.min.js. It has the clients that a page has loaded ask the sandbox, and not TomTom.
import { sandboxFetch } from './montevideo/index.js';

interface Client {
  configure(config: object): void;
  createClient?(this: void, config?: object): Client;
}

function useSandbox(client: Client): Client {
  const { createClient } = client;
  client.configure({ fetch: sandboxFetch });
  if (createClient) client.createClient = (config) => useSandbox(createClient(config));
  return client;
}

const { tomtom, tt } = globalThis as { tomtom?: Client; tt?: Record<symbol, Client | undefined> };
const clients = [tomtom, tt?.[Symbol.for('waychain')]].filter(
  (client): client is Client => !!client?.configure,
);
if (!clients.length)
  throw new Error('waychain: load tomtom.min.js or tt-services.min.js before sandbox.min.js');
clients.forEach(useSandbox);

console.info(
  'waychain sandbox: calls are answered from a map of central Montevideo, and none reaches TomTom. ' +
    'Map data © OpenStreetMap contributors, under the ODbL: https://www.openstreetmap.org/copyright',
);
