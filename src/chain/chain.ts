import { ValidationError } from '../errors.js';
import { copy } from './copy.js';
import { handler, throwUncaught } from './handlers.js';
import { readOptions, saveOptions } from './options.js';
import type { ChainFactory, Field, Fields, Values } from './types.js';

type Handler = (value: unknown) => void;
type GoFunction = (properties: Values, callback: Handler) => unknown;

export interface BareChain {
  [accessor: string]: unknown;
  set(options: unknown): BareChain;
}

/**
 * The untyped chain under `Chain` and every service. `fields` includes `callback` and `fail`.
 * `extend` adds methods, to clones as well. `valid` is kept beside the converted `stored`,
 * because only an unconverted value can be given to a setter again.
 */
export function createChain(
  fields: Fields,
  goFunction: GoFunction,
  extend?: (chain: BareChain, stored: Values) => void,
  valid: Values = {},
  stored: Values = {},
): BareChain {
  const chain: BareChain = {
    // Reserves the accessors' places: replacing a property is much quicker than adding one.
    ...fields,
    set(options) {
      const read = readOptions(fields, options);
      const converted = convert(fields, read);
      Object.assign(valid, read);
      Object.assign(stored, converted);
      return chain;
    },
    tap(visit: Handler) {
      handler.validator(visit, 'tap');
      visit(chain);
      return chain;
    },
    clone: () => createChain(fields, goFunction, extend, copy(valid), copy(stored)),
    toJSON: () => saveOptions(fields, valid),
    go(success?: Handler, failure?: Handler) {
      chain.set({ callback: success, fail: failure });
      const { callback, fail, ...values } = stored as Record<string, Handler | undefined>;
      const run = new Promise((resolve, reject) => {
        const properties: Values = {};
        for (const key in values)
          if (values[key] !== undefined) properties[fields[key]!.name ?? key] = values[key];
        const answer = goFunction(copy(properties), resolve) as Partial<Promise<unknown>> | undefined;
        void answer?.then?.(resolve, reject);
      });
      return callback ? void run.then(callback, fail).catch(throwUncaught) : run;
    },
  };
  for (const key in fields) {
    chain[key] = (...args: unknown[]) => (args.length ? chain.set({ [key]: args[0] }) : stored[key]);
  }
  extend?.(chain, stored);
  return chain;
}

function convert(fields: Fields, valid: Values): Values {
  const converted = { ...valid };
  for (const key in valid) {
    const { converter } = fields[key]!;
    if (converter && valid[key] !== undefined) converted[key] = converter(valid[key]);
  }
  return converted;
}

/**
 * Builds a chain: an accessor for each of `fields`, and a `go()` that hands their values to
 * `goFunction`. `options` sets initial values. Works with or without `new`.
 */
export const Chain = function (
  { callback, fail, ...own }: Record<string, Field | Handler>,
  goFunction: GoFunction = (properties, answer) => answer(properties),
  options?: unknown,
) {
  handler.validator(goFunction, 'goFunction');
  const fields = { ...(own as Fields), callback: handler, fail: handler };
  const defaults: Values = {};
  for (const [key, field] of Object.entries(own as Fields)) {
    if (/^(go|set|tap|clone|toJSON|then)$/.test(key)) {
      throw new ValidationError(key, `A field cannot be called ${key}: that name is reserved`);
    }
    if (field.defaultValue) defaults[key] = field.defaultValue();
  }
  return createChain(fields, goFunction, undefined, defaults, convert(fields, defaults))
    .set({ callback: defaultHandler(callback), fail: defaultHandler(fail) })
    .set(options);
} as unknown as ChainFactory;

function defaultHandler(given: Field | Handler | undefined): unknown {
  return typeof given === 'object' ? given?.defaultValue?.() : given;
}
