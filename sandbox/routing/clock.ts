import type { Call } from '../call.js';
import { insist } from '../refusal.js';

/** Uruguay keeps this offset all year. */
const OFFSET = '-03:00';
const OFFSET_MS = -3 * 3_600_000;

const formatTime = (time: number): string => new Date(time + OFFSET_MS).toISOString().slice(0, 19) + OFFSET;

function readTime({ params }: Call, name: string): number | undefined {
  const text = params.get(name);
  if (text === null || text === 'any') return undefined;
  if (text === 'now' && name === 'departAt') return Date.now();
  const time = Date.parse(/(Z|[-+]\d\d:\d\d)$/.test(text) ? text : text + OFFSET);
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

export const timesOf = (departure: number, seconds: number) => ({
  departureTime: formatTime(departure),
  arrivalTime: formatTime(departure + seconds * 1000),
});
