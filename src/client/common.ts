import { abortSignal, text } from '../options/kinds.js';
import { option } from '../options/option.js';
import { expect } from '../values/expect.js';
import { readNumber } from '../values/number.js';
import { readText } from '../values/text.js';
import { apiKey, timeout } from './config.js';

type Scalar = string | number | boolean;
export type ParamValue = Scalar | readonly Scalar[];
export type Params = Record<string, ParamValue>;

function readScalar(value: unknown): Scalar {
  if (typeof value === 'boolean') return value;
  return typeof value === 'number' ? readNumber(value, -1e15, 1e15) : readText(value);
}

function readParams(value: unknown): Params {
  expect(typeof value === 'object' && !Array.isArray(value), 'an object of names and values', typeof value);
  const params: Params = {};
  for (const [name, given] of Object.entries(value!)) {
    // A key among the parameters would be stored by toJSON().
    expect(/^(?!key$)[a-z][\w.[\]-]*$/i.test(name), 'the name of a parameter other than key', name);
    if (given == null) continue;
    params[name] = Array.isArray(given) ? Array.from(given, readScalar) : readScalar(given);
  }
  return params;
}

/** The options that every service has. */
export const common = {
  /** The API key for this chain alone. */
  key: apiKey,
  /** Cancels the call, also while it is queued or waiting to retry. */
  signal: abortSignal,
  /** How many milliseconds one attempt may take, including the download of its body. */
  timeout,
  /** All the parameters that were set with `param(name, value)`. */
  params: option<Params, Params>(readParams),
  /** @deprecated Has no effect: `baseUrl` decides the protocol. */
  protocol: text,
};
