import { ValidationError } from '../errors.js';
import { decimal } from '../options/kinds.js';
import type { Numeric } from '../values/number.js';

// A detour can be quicker than the route, so a duration may be negative.
const amount = decimal(-1e9);

function partsOf(seconds: number): [count: number, unit: string][] {
  if (seconds < 60) return [[seconds, 'second']];
  const minutes = Math.round(seconds / 60);
  const parts: [number, string][] = [
    [Math.floor(minutes / 60), 'hour'],
    [minutes % 60, 'minute'],
  ];
  return parts.filter(([count]) => count);
}

/** Writes a duration such as `45 sec`, `11 min` or `1 hr 2 min`, in the language of `locale` or else the user's. */
export function formatDuration(seconds: Numeric, locale?: string | readonly string[]): string {
  const value = amount.validator(seconds, 'seconds');
  try {
    return partsOf(Math.round(Math.abs(value)))
      .map(([count, unit], at) => {
        const signed = value < 0 && count && at === 0 ? -count : count;
        return new Intl.NumberFormat(locale ?? undefined, { style: 'unit', unit }).format(signed);
      })
      .join(' ');
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ValidationError('locale', 'Invalid locale: expected a language such as en-GB or de');
  }
}
