import { choice, decimal } from '../options/kinds.js';
import type { Numeric } from '../values/number.js';

const METRES_IN_A_FOOT = 0.3048;
const FEET_IN_A_MILE = 5280;

// A detour can be shorter than the route, so amounts may be negative.
const amount = decimal(-1e9);
const system = choice(['metric', 'imperial']);

const withSign = (value: number, text: string) => (value < 0 && /[1-9]/.test(text) ? `-${text}` : text);
const large = (count: number) => +count.toFixed(count < 100 ? 1 : 0);
const sixtieths = (count: number) => `${Math.floor(count / 60)}:${`0${count % 60}`.slice(-2)}`;

/** Distances and times as people read them. */
export const unitFormatConverter = {
  /** `85 m`, `1.2 km`; or `280 ft`, `6.2 mi`. */
  formatDistance(this: void, metres: Numeric, units: 'metric' | 'imperial' = 'metric'): string {
    const value = amount.validator(metres, 'metres');
    const isMetric = system.validator(units, 'units') === 'metric';
    const exact = Math.abs(value) / (isMetric ? 1 : METRES_IN_A_FOOT);
    const small = Math.round(exact);
    if (small < 1000) return withSign(value, `${small} ${isMetric ? 'm' : 'ft'}`);
    return withSign(value, isMetric ? `${large(exact / 1000)} km` : `${large(exact / FEET_IN_A_MILE)} mi`);
  },
  /** `59 s`, `1:30 min`, `1:02 h`. */
  formatTime(this: void, seconds: Numeric): string {
    const value = amount.validator(seconds, 'seconds');
    const whole = Math.round(Math.abs(value));
    if (whole < 60) return withSign(value, `${whole} s`);
    return withSign(
      value,
      whole < 3600 ? `${sixtieths(whole)} min` : `${sixtieths(Math.round(whole / 60))} h`,
    );
  },
};
