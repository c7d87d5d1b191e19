import { type RequestReport, ValidationError } from '../../entry/index.js';
import { ROUTES, type ServiceName } from './routes.js';

export interface ProxyOptions {
  /** Your TomTom API key. `undefined`, as from a variable that is not set, is refused. */
  key: string | undefined;
  /** The services that may be called. Everything else is refused with 403. */
  services: readonly ServiceName[];
  /** The path at which the proxy is mounted, such as `/maps`. */
  prefix?: string | undefined;
  /** The most items in one batch request. With the default, 0, the client sends a batch as single calls. */
  maxItems?: number | undefined;
  /** The most cells in one matrix request or job. Default 100. */
  maxCells?: number | undefined;
  /** Other origins whose pages may call the proxy, such as `https://shop.example`. */
  origins?: readonly string[] | undefined;
  /** Your own login or rate limit. Only `true` lets the request through. A Response is sent as it is, and anything else gives 401. */
  allow?: ((request: Request) => boolean | Response | PromiseLike<boolean | Response>) | undefined;
  /** Hears of each request that went to TomTom, with an estimate of the quota that it used. */
  onRequest?: ((report: RequestReport) => void) | undefined;
  /** Where requests go. Default `https://api.tomtom.com`. */
  baseUrl?: string | undefined;
  /** Replaces the global `fetch`. */
  fetch?: ((request: Request, init: RequestInit) => Promise<Response>) | undefined;
}

export type Settings = ReturnType<typeof readOptions>;

/** It shows no value, as a key may have been put in the wrong place. */
function demand(holds: unknown, option: string, wanted: string): asserts holds {
  if (!holds) throw new ValidationError(option, `createProxy: ${option} ${wanted}`);
}

const isOrigin = (text: unknown) =>
  typeof text === 'string' && /^[a-z][\w+.-]*:\/\/[^/*?#\s]+\/?$/i.test(text);
const withoutEndSlash = (text: string) => text.replace(/\/$/, '');

export function readOptions(options: ProxyOptions | undefined) {
  const {
    key,
    services,
    prefix = '',
    maxItems = 0,
    maxCells = 100,
    origins = [],
    allow,
    onRequest,
    baseUrl = 'https://api.tomtom.com',
    fetch,
    ...others
  } = options ?? ({} as Partial<ProxyOptions>);
  for (const name of Object.keys(others)) demand(false, name, 'is no option');
  demand(typeof key === 'string' && key.trim(), 'key', 'is missing. Is its environment variable set?');
  demand(
    Array.isArray(services) && services.length,
    'services',
    "must list what may be called, such as ['fuzzySearch']",
  );
  for (const name of services as ServiceName[]) {
    const known = Object.keys(ROUTES).join(', ');
    demand(
      Object.hasOwn(ROUTES, name),
      'services',
      `has ${name === key ? 'the key' : name}, which is none of ${known}`,
    );
  }
  demand(
    typeof prefix === 'string' && /^(\/[^?#\s]*)?$/.test(prefix),
    'prefix',
    'must be a path such as /maps',
  );
  for (const [name, limit] of Object.entries({ maxItems, maxCells })) {
    demand(Number.isInteger(limit) && limit >= 0, name, 'must be a whole number from 0');
  }
  demand(
    Array.isArray(origins) && origins.every(isOrigin),
    'origins',
    'must list origins such as https://shop.example, with no path or *',
  );
  demand(/^https?:\/\/[^/\s?#][^\s?#]*$/i.test(baseUrl), 'baseUrl', 'must be a URL with no query');
  demand(!/^https?:\/\/[^/]*@/i.test(baseUrl), 'baseUrl', 'must have no user or password');
  for (const [name, given] of Object.entries({ allow, fetch, onRequest })) {
    demand(given === undefined || typeof given === 'function', name, 'must be a function');
  }
  return {
    key: key.trim(),
    services: [...services] as ServiceName[],
    prefix: withoutEndSlash(prefix),
    maxItems,
    maxCells,
    origins: origins.map((origin: string) => withoutEndSlash(origin).toLowerCase()),
    allow,
    onRequest,
    baseUrl: withoutEndSlash(baseUrl),
    fetch,
  };
}
