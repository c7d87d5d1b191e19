import { handler } from '../chain/handlers.js';
import { decimal, integer } from '../options/kinds.js';
import { option } from '../options/option.js';
import { readHeaders } from '../transport/headers.js';
import type { Fetch, HeaderSource } from '../transport/types.js';
import { expect, pick } from '../values/expect.js';
import { toLanguageTags } from '../values/language.js';
import type { Numeric } from '../values/number.js';
import type { RequestReport } from './reports.js';

/** What `configure` and `createClient` take. `null` brings back a setting's default. */
export interface Config {
  /** Your API key. A chain's own `key`, or a setter such as `searchKey`, overrides it. */
  key?: string | null | undefined;
  /** Where requests go. It may have a path, or be relative. Behind a proxy you need no key. */
  baseUrl?: string | null | undefined;
  /** The language of results, or an `Accept-Language` header. Each service uses the nearest one that it supports. */
  language?: string | null | undefined;
  /** How many milliseconds one attempt may take. The default is 30,000, or 70,000 for a batch or a matrix. */
  timeout?: Numeric | null | undefined;
  /** How many times a temporary failure is retried. The default is 2. */
  retries?: Numeric | null | undefined;
  /** How many milliseconds to keep trying while a rate limit, or an outage in bulk work, lets nothing through. The default is 60,000. */
  patience?: Numeric | null | undefined;
  /** The most calls a second to each API. Without it, calls slow down only when the server asks. */
  rateLimit?: Numeric | null | undefined;
  /** Headers for a proxy's own authentication, or a function that gives them for each attempt. */
  headers?: HeaderSource | null | undefined;
  /** Replaces the global `fetch`. */
  fetch?: Fetch | null | undefined;
  /** Hears of each attempt when it ends, with an estimate of the quota that it used. */
  onRequest?: ((report: RequestReport) => void) | null | undefined;
}

/** Unlike `expect`, it does not show the value. */
function expectSecret(holds: boolean, wanted: string): asserts holds {
  if (!holds) throw new TypeError(`expected ${wanted}`);
}

export const apiKey = option<string, string>((value) => {
  const key = typeof value === 'string' ? value.trim() : '';
  expectSecret(/^[ -~]+$/.test(key), 'an API key as plain text');
  return key;
});

export const timeout = decimal(1);

function readBaseUrl(value: unknown): string {
  const url = pick(value, 'href') ?? value;
  expectSecret(
    typeof url === 'string' && /^(https?:\/\/[^/\s?#]|\.*\/|\.*$)[^\s?#]*$/i.test(url),
    'a URL or a path such as /maps, with no query',
  );
  expectSecret(!/^https?:\/\/[^/]*@/i.test(url), 'a URL with no user or password. Put those in headers');
  return url.replace(/\/$/, '');
}

/** Any language will do, as each API finds its own nearest, or goes without. */
function readAnyLanguage(value: unknown): unknown {
  expect(
    value === '' || value === '*' || toLanguageTags(value).length,
    'a language such as en-GB or de',
    value,
  );
  return value;
}

export const configFields = {
  key: apiKey,
  baseUrl: option(readBaseUrl),
  language: option(readAnyLanguage),
  timeout,
  retries: integer(0, 100),
  patience: decimal(),
  rateLimit: decimal(0.02),
  headers: { validator: (value: unknown) => (typeof value === 'function' ? value : readHeaders(value)) },
  fetch: handler,
  onRequest: handler,
};
