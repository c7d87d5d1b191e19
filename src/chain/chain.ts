import { copy } from './copy.js';
import type { Fields } from './fields.js';
import { handler, throwUncaught } from './handlers.js';
import { readOptions, saveOptions } from './options.js';
import type { Values } from './types.js';

export type Handler = (value: unknown) => void;

export interface BareChain {
  [accessor: string]: unknown;
  set(options: unknown): BareChain;
}

/** What a chain and its clones have in common. */
export interface Blueprint {
  /** With `callback` and `fail`. */
  fields: Fields;
  /** Answers by calling `callback`, or by returning a promise. */
  run(this: void, properties: Values, callback: Handler): unknown;
  addMethods?(chain: BareChain, stored: Values): void;
}

/**
 * The untyped chain under `Chain` and every service. `valid` is kept beside the converted `stored`,
 * because only an unconverted value can be given to a setter again.
 */
export function createChain(blueprint: Blueprint, valid: Values = {}, stored: Values = {}): BareChain {
  const { fields } = blueprint;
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
    clone: () => createChain(blueprint, copyValues(fields, valid), copyValues(fields, stored)),
    toJSON: () => saveOptions(fields, valid),
    go(success?: Handler, failure?: Handler) {
      chain.set({ callback: success, fail: failure });
      const { callback, fail, ...values } = stored as Record<string, Handler | undefined>;
      const result = start(blueprint, values);
      if (!callback) return result;
      result.then(callback, fail).catch(throwUncaught);
      return undefined;
    },
  };
  for (const key in fields) {
    chain[key] = (...args: unknown[]) => (args.length ? chain.set({ [key]: args[0] }) : stored[key]);
  }
  blueprint.addMethods?.(chain, stored);
  return chain;
}

function start({ fields, run }: Blueprint, values: Values): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const properties: Values = {};
    for (const [key, value] of Object.entries(copyValues(fields, values))) {
      if (value !== undefined) properties[fields[key]!.name ?? key] = value;
    }
    const answer = run(properties, resolve) as Partial<Promise<unknown>> | undefined;
    void answer?.then?.(resolve, reject);
  });
}

function copyValues(fields: Fields, values: Values): Values {
  const copies = new Map<unknown, unknown>();
  const copied: Values = {};
  for (const key in values) copied[key] = fields[key]!.isBorrowed ? values[key] : copy(values[key], copies);
  return copied;
}

export function convert(fields: Fields, valid: Values): Values {
  const converted = { ...valid };
  for (const key in valid) {
    const { converter } = fields[key]!;
    if (converter && valid[key] !== undefined) converted[key] = converter(valid[key]);
  }
  return converted;
}
