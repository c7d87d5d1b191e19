import { handler } from '../chain/handlers.js';
import { decimal, integer } from '../options/kinds.js';
import { option } from '../options/option.js';
import { readHeaders } from '../transport/headers.js';
import type { Fetch, HeaderSource } from '../transport/types.js';
import { expect, pick } from '../values/expect.js';
import { toLanguageTag } from '../values/language.js';
import type { Numeric } from '../values/number.js';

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
  /** Milliseconds to wait on a rate limit, or in bulk work on an outage, that lets nothing through. Default 60,000. */
  patience?: Numeric | null | undefined;
  /** Calls a second to each API. By default nothing is paced until the server asks. */
  rateLimit?: Numeric | null | undefined;
  /** Headers for a proxy's own authentication, or a function that gives them for each attempt. */
  headers?: HeaderSource | null | undefined;
  /** Replaces the global `fetch`. */
  fetch?: Fetch | null | undefined;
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
  return url.replace(/\/$/, '');
}

/** Any language will do, as each API finds its own nearest, or goes without. */
function readAnyLanguage(value: unknown): unknown {
  expect(value === '' || toLanguageTag(value), 'a language such as en-GB or de', value);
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
};
