import { fold } from './choice.js';
import { expect, pick } from './expect.js';

/**
 * A Date, epoch milliseconds, or a date of dayjs, moment, luxon or Temporal (sent as UTC);
 * or ISO 8601 text (sent with its own offset, or none).
 */
export type TimeInput =
  | Date
  | number
  | `${number}-${number}-${string}`
  | (string & {})
  | { toDate(): Date }
  | { toJSDate(): Date }
  | { epochMilliseconds: number }
  | { toPlainDate(): unknown };

// In turn: the day, hours and minutes, seconds, Z or the offset's hours and minutes, and a zone's name.
const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d)(?:(:\d\d)(?:[.,]\d+)?)? ?(?:(?:(z)|([-+](?:[01]\d|2[0-3]))(?::?([0-5]\d))?)(?:\[[^\]]+\])?)?$/;

/** A smaller number is far likelier to be seconds than a day before 1974. */
const LEAST_MILLISECONDS = 1e11;

function toText(value: unknown): unknown {
  if (typeof value === 'number') return value > LEAST_MILLISECONDS ? new Date(value).toJSON() : '';
  // Not instanceof, which a Date from another frame fails.
  const instant = pick(pick(value, 'toDate', 'toJSDate') ?? value, 'getTime', 'epochMilliseconds');
  if (typeof instant === 'number') return new Date(instant).toJSON();
  // Temporal's PlainDateTime, which has no offset.
  return pick(value, 'toPlainDate') ? pick(value, 'toJSON') : value;
}

/** Date rolls 30 February over into March, which a round trip shows. */
function exists(local: string): boolean {
  const [year, month, ...rest] = local.split(/\D/).map(Number) as [number, number, ...number[]];
  // Not Date.parse: old WebKit's is a day off in far years.
  return new Date(Date.UTC(year, month - 1, ...rest)).toJSON().startsWith(local);
}

/** RFC 3339 text in whole seconds, or one of `words`. */
export function readTime(value: unknown, ...words: string[]): string {
  const text = fold(toText(value));
  if (words.includes(text)) return text;

  const [, day, clock, seconds = ':00', utc, hours, minutes = '00'] = ISO_TIME.exec(text) ?? [];
  const local = `${day}T${clock}${seconds}`;
  const wanted = [...words, 'a Date, epoch milliseconds or ISO text such as 2030-01-31T09:30'];
  expect(day && exists(local), wanted.join(', '), value);
  if (utc) return `${local}Z`;
  return hours ? `${local}${hours}:${minutes}` : local;
}
