import { ValidationError } from '../errors.js';
import type { Settings } from './types.js';

/** Names what is missing where there is no fetch, as under jest's jsdom. */
export function checkRuntime({ fetch: custom }: Settings): void {
  const needed = [...(custom ? [] : (['fetch'] as const)), 'Request', 'Headers'] as const;
  const missing = needed.filter((name) => !globalThis[name]);
  if (!missing.length) return;
  throw new ValidationError(
    'fetch',
    `This environment lacks ${missing.join(', ')}. Load waychain/polyfills; under jest, use jest-fixed-jsdom`,
  );
}

/** A library's `fetch`, such as undici's, knows only its own `Request`, and reads any other as a URL. */
export function checkTookRequest(thrown: unknown): void {
  const { message, input } = Object(thrown) as Record<string, string>;
  if (!`${message} ${input}`.includes('[object Request]')) return;
  throw new ValidationError(
    'fetch',
    "The fetch setting must take the global Request, which undici's does not. Wrap the global fetch instead",
  );
}

let takesNoStore: boolean | undefined;

/** Keeps a framework's cache from answering. Some runtimes throw at the option, and the polyfill adds to the URL. */
export function withoutCache(): RequestInit {
  try {
    takesNoStore ??= new Request('https://localhost', { cache: 'no-store' }).cache === 'no-store';
  } catch {
    takesNoStore = false;
  }
  return takesNoStore ? { cache: 'no-store' } : {};
}
