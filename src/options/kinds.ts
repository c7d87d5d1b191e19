// The kinds of option that services share. Each kind has one reader, so all its options forgive alike.
import { readBoolean, readChoice, readCountry } from '../values/choice.js';
import { expect } from '../values/expect.js';
import { readLanguage } from '../values/language.js';
import { type List, readList } from '../values/list.js';
import { type Numeric, readInteger, readMetres, readNumber } from '../values/number.js';
import { type LatLon, type PointInput, readPoint } from '../values/point.js';
import { readText } from '../values/text.js';
import { type Option, option } from './option.js';

export type NumberOption = Option<Numeric, number>;
export type Flag = boolean | 'true' | 'false';

export const text = option<string | number, string>(readText);
export const flag = option<Flag, boolean>(readBoolean);
export const point = option<PointInput, LatLon>(readPoint);
export const texts = option<string | readonly string[], string[]>((value) =>
  readList(value, readText).filter(Boolean),
);
export const countries = option<string | readonly string[], string[]>((value) =>
  readList(value, readCountry),
);
export const abortSignal = option<AbortSignal, AbortSignal>((value) => {
  const signal = value as AbortSignal;
  expect(typeof signal.aborted === 'boolean' && 'addEventListener' in signal, 'an AbortSignal', value);
  return signal;
});

/* @__NO_SIDE_EFFECTS__ */
export function decimal(min?: number, max?: number): NumberOption {
  return option((value) => readNumber(value, min, max));
}

/* @__NO_SIDE_EFFECTS__ */
export function integer(min?: number, max?: number): NumberOption {
  return option((value) => readInteger(value, min, max));
}

/* @__NO_SIDE_EFFECTS__ */
export function metres(max?: number): NumberOption {
  return option((value) => readMetres(value, max));
}

/* @__NO_SIDE_EFFECTS__ */
export function choice<Choice extends string>(allowed: readonly Choice[]): Option<Choice, Choice> {
  return option((value) => readChoice(value, allowed));
}

/* @__NO_SIDE_EFFECTS__ */
export function choices<Choice extends string>(allowed: readonly Choice[]): Option<List<Choice>, Choice[]> {
  return option((value) => readList(value, (item) => readChoice(item, allowed)));
}

/* @__NO_SIDE_EFFECTS__ */
export function language(languages: string): Option<string, string> {
  return { ...option<string, string>((value) => readLanguage(value, languages)), languages };
}
