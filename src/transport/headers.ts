import { ValidationError } from '../errors.js';
import { networkError } from './failure.js';
import type { HeaderList, Message, Settings } from './types.js';

type PlainHeaders = Record<string, string | undefined>;

/** The values are secrets, so no complaint shows them. */
export function readHeaders(given: unknown): Record<string, string> {
  const headers: Record<string, string> = {};
  const add = (value: unknown, name: string) => {
    if (value == null) return;
    const isValid = /^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t -~\x80-\xff]*$/.test(`${value as string}`);
    if (!isValid || typeof value === 'object') throw invalidHeaders();
    headers[name.toLowerCase()] = `${value as string}`;
  };
  if (typeof given !== 'object' || Array.isArray(given)) throw invalidHeaders();
  if (typeof (given as Headers).forEach === 'function') (given as Headers).forEach(add);
  else for (const [name, value] of Object.entries(given!)) add(value, name);
  return headers;
}

const invalidHeaders = () =>
  new ValidationError('headers', 'Invalid headers: expected an object of names and one-line texts');

/** A GET gets none unless its product needs them, as they cost a CORS preflight. Such a product gets no others. */
export const ownHeaders = ({ userAgent }: Settings, { headers, body }: Message): PlainHeaders => ({
  ...(body && { 'content-type': 'application/json' }),
  ...(headers ?? (body && { 'tomtom-user-agent': userAgent })),
});

/** What the `headers` setting gives for one attempt. */
export async function proxyHeaders({ headers, key }: Settings): Promise<PlainHeaders> {
  let given: HeaderList | undefined;
  try {
    given = await (typeof headers === 'function' ? headers() : headers);
  } catch (error) {
    // Such a function mostly fetches a token, so it fails, and may recover, as the network does.
    throw networkError('The headers function failed', error, key);
  }
  return readHeaders(given ?? {});
}
