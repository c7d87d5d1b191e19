import type { Values } from '../chain/types.js';
import { ValidationError } from '../errors.js';

/** A call as its options build it up. */
export interface Draft {
  query: Values;
  body?: Values;
  /** Whether the caller gets the first result, and not the list. */
  first?: boolean;
  /** Changes to `query`, each of which makes a request of its own. */
  variants?: Values[];
  /** Joins the results of the variants. */
  merge?(this: void, results: never[]): unknown;
}

export type Send<Value> = (draft: Draft, value: Value, name: string, values: Values) => unknown;

/** A field of a service: it takes `In`, stores `Out`, and knows its place in the request. */
export interface Option<In, Out> {
  validator(this: void, value: In, name: string): Out;
  /** Puts a set value in the request. Without it, the value is a query parameter of the same name. */
  send?(this: void, draft: Draft, value: Out, name: string, values: Values): unknown;
  /** Throws if the value, set or not, does not fit with the others. */
  check?(this: void, values: Values, name: string): void;
}

/** Makes an option of a reader. Whatever the reader throws becomes a ValidationError with the name. */
export function option<In, Out>(read: (value: unknown) => Out, send?: Send<Out>): Option<In, Out> {
  return {
    validator(value, name) {
      try {
        return read(value);
      } catch (error) {
        throw new ValidationError(name, `Invalid ${name}: ${(error as Error | undefined)?.message}`);
      }
    },
    send,
  };
}

/** The same option, with another place in the request. */
export const sent = <In, Out>(base: Option<In, Out>, send: Send<Out>): Option<In, Out> => ({ ...base, send });

/** An option that is no parameter: it steers the SDK, or the service puts it in the path. */
export const local = <In, Out>(base: Option<In, Out>): Option<In, Out> => sent(base, () => {});

/** An option that goes in the JSON body, which makes the request a POST. An empty list says nothing. */
export const inBody = <In, Out>(
  base: Option<In, Out>,
  shape: (value: Out) => unknown = (value) => value,
): Option<In, Out> =>
  sent(base, (draft, value, name) => isSet(value) && ((draft.body ??= {})[name] = shape(value)));

/** Zero and false are values; blank text and an empty list are not. */
export const isSet = (value: unknown): boolean => value !== undefined && (value as string).length !== 0;
