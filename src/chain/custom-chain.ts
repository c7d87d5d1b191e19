import { ValidationError } from '../errors.js';
import { type Blueprint, convert, createChain, type Handler } from './chain.js';
import type { Fields } from './fields.js';
import { handler } from './handlers.js';
import type { ChainFactory, Field, Values } from './types.js';

const RESERVED = ['go', 'set', 'tap', 'clone', 'toJSON', 'then'];

function defaultsOf(fields: Fields): Values {
  const defaults: Values = {};
  for (const [key, field] of Object.entries(fields)) {
    if (field.defaultValue) defaults[key] = field.defaultValue();
  }
  return defaults;
}

function defaultHandler(given: Field | Handler | undefined): unknown {
  return typeof given === 'object' ? given?.defaultValue?.() : given;
}

/**
 * Builds a chain: an accessor for each of `fields`, and a `go()` that hands their values to
 * `goFunction`. `options` sets initial values. Works with or without `new`.
 */
export const Chain = function (
  { callback, fail, ...own }: Record<string, Field | Handler>,
  goFunction: Blueprint['run'] = (properties, answer) => answer(properties),
  options?: unknown,
) {
  handler.validator(goFunction, 'goFunction');
  const reserved = Object.keys(own).find((key) => RESERVED.includes(key));
  if (reserved) {
    throw new ValidationError(reserved, `A field cannot be called ${reserved}: that name is reserved`);
  }
  const fields = { ...(own as Fields), callback: handler, fail: handler };
  const defaults = defaultsOf(fields);
  return createChain({ fields, run: goFunction }, defaults, convert(fields, defaults))
    .set({ callback: defaultHandler(callback), fail: defaultHandler(fail) })
    .set(options);
} as unknown as ChainFactory;
