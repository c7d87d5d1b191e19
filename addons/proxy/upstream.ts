import { ApiError, NetworkError } from '../../entry/index.js';
import type { Admitted } from './admit.js';
import type { Settings } from './options.js';
import { refuseUnless, Refusal } from './refusal.js';
import { report } from './reports.js';

/** All else stays behind, cookies and logins above all. */
const SENT_UP = ['tomtom-user-agent', 'tracking-id'];
/** Places Search takes its key and some options in headers. */
const PLACES = {
  prefix: '/maps/orbis/places/',
  sentUp: ['tomtom-api-version', 'attributes', 'accept-language', 'session-id'],
};
const SENT_DOWN = ['retry-after', 'tracking-id'];
/** A shorter key is a placeholder such as "any", and hiding it would blank out ordinary words. */
const SHORTEST_REAL_KEY = 8;

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string;
}

function pick(headers: Headers, names: string[], clean = (value: string) => value): Record<string, string> {
  return Object.fromEntries(
    names.filter((name) => headers.has(name)).map((name) => [name, clean(headers.get(name)!)]),
  );
}

/** Gives a function that takes the key out of a text, however a URL or JSON writes it. */
function hiding(key: string): (text: string) => string {
  const spellings = [key, encodeURIComponent(key), JSON.stringify(key).slice(1, -1).replaceAll('/', '\\/')];
  const anyOf = spellings.map((spelling) => spelling.replace(/\W/g, '\\$&')).join('|');
  const pattern = RegExp(`${key.length < SHORTEST_REAL_KEY ? '(?<=key=)' : ''}(?:${anyOf})`, 'gi');
  return (text) => text.replace(pattern, '***');
}

/** Keeps a framework's cache from answering, where the runtime knows the option. */
function uncached(url: string, init: RequestInit): Request {
  try {
    return new Request(url, { ...init, cache: 'no-store' });
  } catch {
    return new Request(url, init);
  }
}

export async function forward(request: Request, admitted: Admitted, settings: Settings): Promise<Reply> {
  const { path, parameters, body } = admitted;
  const { key, baseUrl } = settings;
  const isPlaces = path.startsWith(PLACES.prefix);
  const query = (isPlaces ? parameters : [...parameters, `key=${encodeURIComponent(key)}`]).join('&');
  const url = `${baseUrl}${path}${query && `?${query}`}`;
  const headers = {
    ...pick(request.headers, SENT_UP),
    ...(isPlaces && { ...pick(request.headers, PLACES.sentUp), 'tomtom-api-key': key }),
    ...(body !== undefined && { 'content-type': 'application/json' }),
  };
  // A redirect would take the key along, to wherever it leads.
  const init = { redirect: 'manual', signal: request.signal } as const;
  const startedAt = Date.now();
  let response, text;
  try {
    response = await (settings.fetch ?? fetch)(
      uncached(url, { method: request.method, headers, body, redirect: init.redirect }),
      init,
    );
    text = await response.text();
  } catch {
    // What fetch threw may hold the key. A caller who has hung up ends here too, and hears nothing.
    const error = new NetworkError('The proxy could not reach TomTom');
    report(settings, admitted, { status: undefined, ms: Date.now() - startedAt, error });
    throw new Refusal(502, undefined, error.message);
  }
  const { status } = response;
  const failure = status >= 300 && { error: new ApiError(`TomTom answered ${status}`, { status }) };
  report(settings, admitted, { status, ms: Date.now() - startedAt, ...failure });
  refuseUnless(
    status >= 200 && (status < 300 || status >= 400),
    502,
    undefined,
    'TomTom answered with a redirect, which the proxy does not follow',
  );
  const hide = hiding(key);
  return { status, headers: pick(response.headers, SENT_DOWN, hide), body: hide(text) };
}
