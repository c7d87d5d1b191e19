// The kinds of option that services share. Each kind has one reader, so all its options forgive alike.
import { type List, readBoolean, readChoice, readCountry, readList } from '../values/choice.js';
import { readLanguage } from '../values/language.js';
import { type Numeric, readNumber, toNumber } from '../values/number.js';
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

export const decimal = (min?: number, max?: number): NumberOption =>
  option((value) => readNumber(value, min, max));

export const integer = (min?: number, max?: number): NumberOption =>
  option((value) => readNumber(value, min, max, true));

/** Whole metres. A map gives fractions, so they are rounded. */
export const readMetres = (value: unknown, max?: number): number =>
  readNumber(Math.round(toNumber(value)) || value, 1, max);

export const metres = (max?: number): NumberOption => option((value) => readMetres(value, max));

export const choice = <const Choice extends string>(allowed: readonly Choice[]): Option<Choice, Choice> =>
  option((value) => readChoice(value, allowed));

export const choices = <const Choice extends string>(
  allowed: readonly Choice[],
): Option<List<Choice>, Choice[]> => option((value) => readList(value, (item) => readChoice(item, allowed)));

/** `languages` stays on the option, so that the configured language can be matched to it too. */
export const language = (languages: string): Option<string, string> =>
  Object.assign(
    option<string, string>((value) => readLanguage(value, languages)),
    { languages },
  );
