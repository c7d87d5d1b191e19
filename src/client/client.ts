import { readOptions } from '../chain/options.js';
import { demand } from '../options/rules.js';
import { Flights } from '../transport/dedupe.js';
import { Queue } from '../transport/queue.js';
import type { Connection } from '../transport/send.js';
import { PRIORITY, type Settings } from '../transport/types.js';
import { type Config, configFields } from './config.js';
import type { Api, Described } from './definition.js';
import { reporter, type RequestReport } from './reports.js';

/** All the state of one namespace. */
export interface Client {
  settings: Partial<
    Settings &
      Record<`${Api}Key` | 'language', string> & { onRequest(this: void, report: RequestReport): void }
  >;
  queues: Partial<Record<Api, Queue>>;
  flights: Flights;
}

const DEFAULTS = { baseUrl: 'https://api.tomtom.com', retries: 2, patience: 60_000 };
// The server itself allows a batch or a matrix 60 s.
const DEFAULT_TIMEOUT = { single: 30_000, bulk: 70_000 };

/** The signals of `typeahead`, whose calls go first in a queue. */
export const urgentSignals = new WeakSet<AbortSignal>();

export const newClient = (): Client => ({ settings: {}, queues: {}, flights: new Flights() });

/** The client behind the named exports and the `tomtom` namespace. */
export const defaultClient = newClient();

export function configureClient(client: Client, config: Config | undefined): void {
  Object.assign(client.settings, readOptions(configFields, config));
}

/** Changes the settings that you name, for all later calls, and leaves the others alone. */
export const configure = (config: Config): void => configureClient(defaultClient, config);

/** Settles what one call needs. The chain's settings beat the API's, which beat the general ones. */
export function connect(
  client: Client,
  { name, product: { api, revise } }: Described,
  own: Partial<Settings>,
  kind: 'single' | 'bulk',
): Connection {
  const { settings, queues, flights } = client;
  const { baseUrl = DEFAULTS.baseUrl, retries = DEFAULTS.retries, patience = DEFAULTS.patience } = settings;
  const { signal } = own;
  const key = own.key ?? settings[`${api}Key`] ?? settings.key;
  const isSandbox = (settings.fetch as { needsNoKey?: boolean } | undefined)?.needsNoKey;
  demand(
    key || isSandbox || !baseUrl.endsWith('api.tomtom.com'),
    'key',
    'is missing: call configure({ key }), or set baseUrl to a proxy. To try without a key, load sandbox.min.js or use waychain/sandbox',
  );
  const calledAt = Date.now();
  const queue = queues[api] ?? new Queue();
  queues[api] = queue;
  return {
    ...settings,
    baseUrl,
    key,
    retries,
    patience,
    signal,
    timeout: own.timeout ?? settings.timeout ?? DEFAULT_TIMEOUT[kind],
    priority: signal && urgentSignals.has(signal) ? PRIORITY.typeahead : PRIORITY[kind],
    queue,
    flights,
    revise:
      revise &&
      ((message) => ({
        ...message,
        url: revise(message.url, calledAt),
        body: message.body && revise(message.body, calledAt),
      })),
    watch: settings.onRequest && reporter(name, settings.onRequest),
  };
}
