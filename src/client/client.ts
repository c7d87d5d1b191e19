import { handler } from '../chain/handlers.js';
import { readOptions } from '../chain/options.js';
import { createPacer, type Pacer } from '../transport/pacer.js';
import type { Connection, Flight } from '../transport/types.js';
import { expect } from '../values/expect.js';
import { readLanguage, SEARCH_LANGUAGES } from '../values/language.js';
import type { Numeric } from '../values/number.js';
import { decimal, integer } from './kinds.js';
import { option } from './option.js';
import { demand } from './rules.js';

export type Api = 'search' | 'routing' | 'traffic';

/** What `configure` and `createClient` take. `null` brings back a setting's default. */
export interface Config {
  /** The API key for every call that has no key of its own or of its API. */
  key?: string | null | undefined;
  /** Where requests go. It may have a path or be relative; behind a proxy no key is needed. */
  baseUrl?: string | null | undefined;
  /** The language of every service that has it, or one near it. */
  language?: string | null | undefined;
  /** Milliseconds for one attempt, body included. Default 30,000; 70,000 for a batch or a matrix. */
  timeout?: Numeric | null | undefined;
  /** How often a failure that may pass is tried again. Default 2. */
  retries?: Numeric | null | undefined;
  /** Calls a second to each API. By default nothing is paced until the server asks. */
  rateLimit?: Numeric | null | undefined;
  /** Replaces the global `fetch`. */
  fetch?: ((request: Request, init: RequestInit) => Promise<Response>) | null | undefined;
}

type Settings = Partial<Connection & Record<`${Api}Key` | 'language', string>>;

/** All the state of one namespace. */
export interface Client {
  settings: Settings;
  pacers: Partial<Record<Api, Pacer>>;
  flights: Map<string, Flight>;
}

export const apiKey = option<string, string>((value) => {
  const key = typeof value === 'string' ? value.trim() : '';
  // Not through expect, which would show the value.
  if (!/^[ -~]+$/.test(key)) throw new TypeError('expected an API key as plain text');
  return key;
});

export const timeout = decimal(1);

const configFields = {
  key: apiKey,
  baseUrl: option((value) => {
    const url = value instanceof Object && 'href' in value ? value.href : value;
    expect(
      typeof url === 'string' && /^(https?:\/\/[^/\s?#]|\.*\/|\.*$)[^\s?#]*$/i.test(url),
      'a URL or a path such as /maps, with no query',
      value,
    );
    return url.replace(/\/$/, '');
  }),
  // The tag is kept as given, as each API has its own nearest language.
  language: option((value) => readLanguage(value, SEARCH_LANGUAGES) && value),
  timeout,
  retries: integer(0, 100),
  rateLimit: decimal(0.02),
  fetch: handler,
};

export const newClient = (): Client => ({ settings: {}, pacers: {}, flights: new Map() });

/** The client behind the named exports and the `tomtom` namespace. */
export const defaultClient = newClient();

export function configureClient(client: Client, config: Config | undefined): void {
  Object.assign(client.settings, readOptions(configFields, config));
}

/** Sets what it names, for all later calls, and leaves the rest. */
export const configure = (config: Config): void => configureClient(defaultClient, config);

/** Settles what one call needs. The chain's settings beat the API's, which beat the general ones. */
export function connect(
  { settings, pacers, flights }: Client,
  api: Api,
  own: Partial<Connection>,
  defaultTimeout: number,
): Connection {
  const { baseUrl = 'https://api.tomtom.com' } = settings;
  const key = own.key ?? settings[`${api}Key`] ?? settings.key;
  demand(
    key || !baseUrl.endsWith('api.tomtom.com'),
    'key',
    'is missing: call configure({ key }), or set baseUrl to a proxy',
  );
  return {
    ...settings,
    baseUrl,
    key,
    signal: own.signal,
    timeout: own.timeout ?? settings.timeout ?? defaultTimeout,
    pacer: (pacers[api] ??= createPacer()),
    flights,
  };
}
