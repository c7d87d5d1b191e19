import type { Call } from '../call.js';
import { insist } from '../refusal.js';

function formatTime(time: number, offset: string): string {
  const ahead = -Date.parse(`1970-01-01T00:00${offset}`);
  return new Date(time + ahead).toISOString().slice(0, 19) + offset;
}

function readTime({ params, world }: Call, name: string): number | undefined {
  const text = params.get(name);
  if (text === null || text === 'any') return undefined;
  if (text === 'now' && name === 'departAt') return Date.now();
  const time = Date.parse(/(Z|[-+]\d\d:\d\d)$/.test(text) ? text : text + world.roads.utcOffset);
  // A time in whole seconds that meant "now" is a moment old when it arrives.
  insist(time > Date.now() - 60_000, `Invalid ${name}: it must be a date and time in the future`);
  return time;
}

/** Gives when a trip of so many seconds leaves, or `undefined` if the call names no time. */
export function readDeparture(call: Call): ((seconds: number) => number) | undefined {
  const departAt = readTime(call, 'departAt');
  const arriveAt = readTime(call, 'arriveAt');
  insist(!departAt || !arriveAt, 'Only one of departAt and arriveAt can be set');
  if (arriveAt) return (seconds) => arriveAt - seconds * 1000;
  return departAt ? () => departAt : undefined;
}

export const timesOf = ({ world }: Call, departure: number, seconds: number) => ({
  departureTime: formatTime(departure, world.roads.utcOffset),
  arrivalTime: formatTime(departure + seconds * 1000, world.roads.utcOffset),
});
