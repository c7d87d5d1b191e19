import type { BulkOptions } from '../bulk/options.js';
import type { Accessor, Handlers, Input, Options, Runner, Saved, Stored } from '../chain/types.js';
import type { Failed, Failure } from '../errors.js';
import type { RequestDescription } from '../transport/types.js';
import type { common, ParamValue } from './common.js';

/** A result in a batch, or `{ error }` in its place. */
export type BatchItem<Result> = undefined extends Failed
  ? // Without `strict`, a test of `error` narrows no union, so one type has the fields of both.
    Result & Partial<Failed>
  : (Result extends undefined ? undefined : Result & { error?: undefined }) | Failed;

type SwitchKey<F> = { [K in keyof F]: 'bare' extends keyof F[K] ? K : never }[keyof F];
type SwitchInput<F> = Input<F[SwitchKey<F>]> | null | undefined;
type BareValues<F> = F[SwitchKey<F>] extends { bare?: [infer Bare] } ? Bare : never;

type IsBareUnset<F> = 'unset' extends BareValues<F> ? true : false;

/** Whether `Value`, given to the switch, makes the result bare. `boolean` when only run time can tell. */
type IsBare<F, Value> = [SwitchKey<F>] extends [never]
  ? false
  : // First, because without `strict` these two extend every type.
    Value extends null | undefined
    ? IsBareUnset<F>
    : Value extends BareValues<F>
      ? true
      : [Extract<BareValues<F>, Value>] extends [never]
        ? false
        : boolean;

type Answer<Result, Bare> = Bare extends true
  ? Result extends (infer Item)[]
    ? Item | undefined
    : never
  : Result;
type Outcome<Result, Bare, Batch> = Batch extends true
  ? BatchItem<Answer<Result, Bare>>[]
  : Answer<Result, Bare>;

type Common = typeof common;
type AllFields<F, Result, Bare, Batch> = F &
  Common &
  (Batch extends true ? BulkOptions<BatchItem<Answer<Result, Bare>>, number> : unknown);

interface V4Center {
  /** @deprecated With `lon`, as in programs for v4. Use `center`. */
  lat?: number | string | undefined;
  /** @deprecated With `lat`, as in programs for v4. Use `center`. */
  lon?: number | string | undefined;
}

type GivenOptions<F> = Options<F> & ('center' extends keyof F ? V4Center : unknown);
type ItemOptions<F> = NoList & GivenOptions<F & Pick<Common, 'params' | 'protocol'>>;

/** The chain of a service with the options `F`. */
export type ServiceChain<F, Result, Bare = false, Batch = false> = Accessors<
  AllFields<F, Result, Bare, Batch>,
  F,
  Result,
  Bare,
  Batch
> &
  ServiceMethods<F, Result, Bare, Batch>;

type Accessors<All, F, Result, Bare, Batch> = {
  [K in keyof All]: K extends SwitchKey<F>
    ? <Given extends [value?: SwitchInput<F>]>(
        ...given: Given
      ) => Given extends []
        ? Stored<All[K]> | undefined
        : ServiceChain<F, Result, Given[0] extends undefined ? Bare : IsBare<F, Given[0]>, Batch>
    : Accessor<Input<All[K]>, Stored<All[K]>, ServiceChain<F, Result, Bare, Batch>>;
};

export interface ServiceMethods<F, Result, Bare, Batch> extends Runner<
  Outcome<Result, Bare, Batch>,
  Failure,
  ServiceChain<F, Result, Bare, Batch>
> {
  /** Sets several options: all of them or, if one is refused, none. */
  set<Value extends SwitchInput<F> = undefined>(
    options: GivenOptions<AllFields<F, Result, Bare, Batch>> & { [K in SwitchKey<F>]?: Value } & Handlers<
        Outcome<Result, Bare, Batch>,
        Failure
      >,
  ): ServiceChain<F, Result, Value extends undefined ? Bare : IsBare<F, Value>, Batch>;
  /** Sends a parameter that this SDK does not know yet. `null` takes it away. */
  param(name: string, value: ParamValue | null | undefined): ServiceChain<F, Result, Bare, Batch>;
  /** Shows what `go()` would send, without sending it. A call of several requests has the rest in `others`. */
  toRequest(): RequestDescription & { others?: RequestDescription[] };
  /** The options as plain data that the same factory accepts, without key, signal or functions. */
  toJSON(): Batch extends true ? Saved<F & Pick<Common, 'params'>>[] : Saved<F & Common>;
}

// Every option is optional, so an array or a string would pass for options.
type NoList = { [Symbol.iterator]?: never };

/** The factory of a service that has no batches. */
export interface SingleService<F, Result> {
  /** Starts a chain, with any options set. For a search, text alone is the query. */
  <Value extends SwitchInput<F> = undefined>(
    options?: SingleOptions<F, Result, Value> | ('query' extends keyof F ? string : never),
  ): ServiceChain<F, Result, IsBare<F, Value>>;
}

// A name of its own keeps the compiler's messages short.
type SingleOptions<F, Result, Value> = NoList &
  GivenOptions<F & Common> & { [K in SwitchKey<F>]?: Value } & Handlers<
    Answer<Result, IsBare<F, Uninferred<Value>>>,
    Failure
  >;

/** As `NoInfer`, which needs TypeScript 5.4. */
type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/** A service as `waychain/lite` has it. `Main` is the option whose value may be an item of a batch. */
export interface BatchableService<F, Result, Main extends keyof F> extends SingleService<F, Result> {
  /** @internal It exists only as a type. */
  readonly main?: Main;
}

export type Batched<Single> =
  Single extends BatchableService<infer F, infer Result, infer Main> ? Service<F, Result, Main> : never;

/** The value of the main option, as an item by itself. */
type MainValue<F, Main extends keyof F> = Main extends unknown
  ? Input<F[Main]> & { [K in SwitchKey<F>]?: undefined }
  : never;

/** The factory of a service. */
export interface Service<F, Result, Main extends keyof F = never> extends SingleService<F, Result> {
  /** Starts a batch. The chain's setters give defaults for every item. */
  (
    items: readonly ((ItemOptions<F> & { [K in SwitchKey<F>]?: undefined }) | MainValue<F, Main>)[],
  ): ServiceChain<F, Result, IsBare<F, undefined>, true>;
  /** Starts a batch. The chain's setters give defaults for every item. */
  <Value extends SwitchInput<F>>(
    items: readonly (ItemOptions<F> & { [K in SwitchKey<F>]: Value })[],
  ): ServiceChain<F, Result, IsBare<F, Value>, true>;
  /** Starts a batch. The chain's setters give defaults for every item. */
  (items: readonly (ItemOptions<F> | MainValue<F, Main>)[]): ServiceChain<F, Result, boolean, true>;
}
