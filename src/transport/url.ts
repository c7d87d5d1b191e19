import type { Connection, Outgoing, RequestDescription } from './types.js';

/** Encodes one path segment or parameter. Coordinates keep their commas and colons, to stay short. */
export const encode = (text: string): string =>
  encodeURIComponent(text).replace(/%(2C|3A)(?=[-\d])/g, decodeURIComponent);

// By hand, because URLSearchParams costs old browsers a 5 kB polyfill.
export const addParameter = (url: string, name: string, value: string): string =>
  `${url}${url.includes('?') ? '&' : '?'}${encode(name)}=${encode(value)}`;

export function describeRequest({ baseUrl, key }: Connection, { path, body }: Outgoing): RequestDescription {
  const url = baseUrl + (key ? addParameter(path, 'key', key) : path);
  return body ? { method: 'POST', url, body } : { method: 'GET', url };
}
