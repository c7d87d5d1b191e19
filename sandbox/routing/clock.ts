import type { Call } from '../call.js';
import { refuseUnless } from '../refusal.js';

/** Such as `-03:00`. */
export function offsetAt(time: number, timeZone = 'UTC'): string {
  const text = new Date(time || 0).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' });
  return /[-+]\d\d:\d\d$/.exec(text)?.[0] ?? '+00:00';
}

function formatTime(time: number, timeZone: string | undefined): string {
  const offset = offsetAt(time, timeZone);
  const ahead = -Date.parse(`1970-01-01T00:00${offset}`);
  return new Date(time + ahead).toISOString().slice(0, 19) + offset;
}

function readTime({ params, world }: Call, name: string): number | undefined {
  const text = params.get(name);
  if (text === null || text === 'any') return undefined;
  if (text === 'now' && name === 'departAt') return Date.now();
  const asLocal = (near: number) => Date.parse(text + offsetAt(near, world.timeZone));
  const time = /(Z|[-+]\d\d:\d\d)$/.test(text) ? Date.parse(text) : asLocal(asLocal(Date.parse(`${text}Z`)));
  // A time in whole seconds that meant "now" is a moment old when it arrives.
  refuseUnless(time > Date.now() - 60_000, `Invalid ${name}: it must be a date and time in the future`);
  return time;
}

/** Gives when a trip of so many seconds leaves, or `undefined` if the call names no time. */
export function readDeparture(call: Call): ((seconds: number) => number) | undefined {
  const departAt = readTime(call, 'departAt');
  const arriveAt = readTime(call, 'arriveAt');
  refuseUnless(!departAt || !arriveAt, 'Only one of departAt and arriveAt can be set');
  if (arriveAt) return (seconds) => arriveAt - seconds * 1000;
  return departAt ? () => departAt : undefined;
}

export const timesOf = ({ world }: Call, departure: number, seconds: number) => ({
  departureTime: formatTime(departure, world.timeZone),
  arrivalTime: formatTime(departure + seconds * 1000, world.timeZone),
});
