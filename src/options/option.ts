// The marks on these functions let a bundler drop each option that an app's services do not use.
import type { FullField } from '../chain/fields.js';
import type { Values } from '../chain/types.js';
import { ValidationError } from '../errors.js';

/** One of the requests of a call that needs several: what it changes in the query, and its own body. */
export interface Variant {
  query?: Values;
  body?: Values;
}

/** A call as its options build it up. */
export interface Draft {
  query: Values;
  body?: Values;
  headers?: Record<string, string>;
  /** Whether the caller gets the first result, and not the list. */
  first?: boolean;
  variants?: Variant[];
  /** Joins the results of the variants. */
  merge?(this: void, results: never[]): unknown;
}

export type Send<Value> = (draft: Draft, value: Value, name: string) => void;

/** A field of a service: it takes `In`, stores `Out`, and knows its place in the request. */
export interface Option<In, Out> extends Pick<FullField, 'isUnsetBy' | 'parts' | 'isBorrowed'> {
  validator(this: void, value: In, name: string): Out;
  /** Puts a set value in the request. Without it, the value is a query parameter of the same name. */
  send?(this: void, draft: Draft, value: Out, name: string): void;
  isRequired?: boolean;
  /** Of a language option: what it chooses from, so that the configured language can be matched to it too. */
  languages?: string;
}

/** An option that decides between a list and its first item: the values in `Bare`, or `'unset'`, give the item. */
export interface Switch<In, Out, Bare> extends Option<In, Out> {
  /** Exists only as a type. */
  readonly bare?: [Bare];
}

export type OptionTable = Record<string, Option<unknown, unknown>>;

/** The set values of a table's options. */
export type ValuesOf<F> = {
  [K in keyof F]?: F[K] extends { validator(...args: never): infer Out } ? Out : never;
};

/** Zero and false are values; blank text and an empty list are not. */
export const isSet = (value: unknown): boolean => value !== undefined && (value as string).length !== 0;

/** Makes an option of a reader. Whatever the reader throws becomes a ValidationError with the name. */
/* @__NO_SIDE_EFFECTS__ */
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
/* @__NO_SIDE_EFFECTS__ */
export function sent<In, Out>(base: Option<In, Out>, send: Send<Out>): Option<In, Out> {
  return { ...base, send };
}

/** An option that is no parameter: it steers the SDK, or the service puts it in the path. */
/* @__NO_SIDE_EFFECTS__ */
export function local<In, Out>(base: Option<In, Out>): Option<In, Out> {
  return sent(base, () => {});
}

/** An option that goes in the JSON body, which makes the request a POST. An empty list says nothing. */
/* @__NO_SIDE_EFFECTS__ */
export function inBody<In, Out>(base: Option<In, Out>, shape?: (value: Out) => unknown): Option<In, Out> {
  return sent(base, (draft, value, name) => {
    if (isSet(value)) draft.body = { ...draft.body, [name]: shape ? shape(value) : value };
  });
}

/** An option that says what a call is about. `undefined` unsets it, so a reused chain cannot answer the row before. */
/* @__NO_SIDE_EFFECTS__ */
export function subject<In, Out>(base: Option<In, Out>): Option<In, Out> {
  return { ...base, isUnsetBy: (value) => value === undefined };
}

/** An option without which the call fails. */
/* @__NO_SIDE_EFFECTS__ */
export function required<In, Out>(base: Option<In, Out>): Option<In, Out> {
  return { ...subject(base), isRequired: true };
}
