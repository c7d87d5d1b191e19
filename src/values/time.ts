import { fold } from './choice.js';
import { expect } from './expect.js';

/** A Date or epoch milliseconds (sent as UTC), or ISO 8601 text (sent with its own offset, or none). */
export type TimeInput = Date | number | `${number}-${number}-${string}` | (string & {});

const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d)(?:(:\d\d)(?:[.,]\d+)?)? ?(?:(z)|([-+](?:[01]\d|2[0-3]))(?::?([0-5]\d))?)?$/;

/** RFC 3339 text in whole seconds, or one of `words`. */
export function readTime(value: unknown, ...words: string[]): string {
  // A smaller number is far likelier to be seconds than a day before 1974.
  const isInstant = value instanceof Date || (typeof value === 'number' && value > 1e11);
  const text = fold(isInstant ? new Date(value).toJSON() : value);
  if (words.includes(text)) return text;

  const [, day, clock, seconds = ':00', utc, hours, minutes = '00'] = ISO_TIME.exec(text) ?? [];
  const local = `${day}T${clock}${seconds}`;
  const [year, month, ...rest] = local.split(/\D/).map(Number) as [number, number, ...number[]];
  // Date rolls 30 February over into March, which the round trip shows.
  // Not Date.parse: old WebKit's is a day off in far years.
  expect(
    new Date(Date.UTC(year, month - 1, ...rest)).toJSON().startsWith(local),
    [...words, 'a Date, epoch milliseconds or ISO text such as 2030-01-31T09:30'].join(', '),
    value,
  );
  return local + (utc ? 'Z' : hours ? `${hours}:${minutes}` : '');
}
