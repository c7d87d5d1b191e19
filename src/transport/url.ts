import type { Message, Outgoing, RequestDescription, Settings } from './types.js';

/** Encodes one path segment or parameter. Coordinates keep their commas and colons, to stay short. */
export const encode = (text: string): string =>
  encodeURIComponent(text).replace(/%(2C|3A)(?=[-\d])/g, decodeURIComponent);

// By hand, because URLSearchParams costs old browsers a 5 kB polyfill.
export const addParameter = (url: string, name: string, value: string): string =>
  `${url}${url.includes('?') ? '&' : '?'}${encode(name)}=${encode(value)}`;

export function describeRequest({ baseUrl, key }: Settings, outgoing: Outgoing): RequestDescription {
  const { path, body, keyHeader } = outgoing;
  const url = baseUrl + (key && !keyHeader ? addParameter(path, 'key', key) : path);
  const headers = key && keyHeader ? { ...outgoing.headers, [keyHeader]: key } : outgoing.headers;
  return { method: body ? 'POST' : 'GET', url, ...(headers && { headers }), ...(!!body && { body }) };
}

/** JSON writes the smallest coordinates with an exponent. */
const withoutExponents = (json: string) =>
  json.replace(/(":-?)(\d)e-7/g, (_, lead, digit) => `${lead}0.000000${digit}`);

export function toMessage(settings: Settings, outgoing: Outgoing): Message {
  const { url, headers, body } = describeRequest(settings, outgoing);
  return { url, headers, body: body ? withoutExponents(JSON.stringify(body)) : undefined };
}

/** Nothing for a relative URL. */
export const hostOf = (url: string): string => /^https?:\/\/([^/]*)/i.exec(url)?.[1] ?? '';
