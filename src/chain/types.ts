/** Describes one accessor of a chain. */
export interface Field<Value = unknown> {
  /** The field's name in the properties that the go function gets. Defaults to its key. */
  name?: string;
  /** Throws to refuse a value. What it returns, if anything, takes the value's place. */
  validator?(this: void, value: unknown, key: string): unknown;
  /** Turns a valid value, or the default, into what is stored. */
  converter?(this: void, value: Value): unknown;
  /** Makes the initial value, anew for each chain. */
  defaultValue?(this: void): unknown;
}

export type Values = Record<string, unknown>;

/** What a field's setter takes. */
export type Input<F> = F extends { validator(value: infer In, key: string): infer Out }
  ? unknown extends In
    ? [Out] extends [void]
      ? UncheckedInput<F>
      : Out
    : In
  : UncheckedInput<F>;

type UncheckedInput<F> = F extends { converter(value: infer In): unknown }
  ? In
  : F extends { defaultValue(): infer Default }
    ? Default
    : unknown;

/** What a field stores. */
export type Stored<F> = F extends { converter(value: never): infer Out } ? Out : Valid<F>;

type Valid<F> = F extends { validator(value: never, key: string): infer Out }
  ? [Out] extends [void]
    ? Input<F>
    : Out
  : Input<F>;

/** Reads with no argument, sets with one, and unsets with `null`. `undefined` unsets only `query` and required options. */
export interface Accessor<In, Out, Self> {
  // One signature: over an overloaded call, editors do not show the field's doc comment.
  <Given extends [value?: In | null | undefined]>(...given: Given): Given extends [] ? Out | undefined : Self;
}

export interface Handlers<Result, Failure> {
  /** Gets the result of each later `go()`, which then returns no promise. */
  callback?: ((result: Result) => void) | null;
  /** Gets the failure of each later `go()` that has a success callback. */
  fail?: ((error: Failure) => void) | null;
}

export type Options<F> = { -readonly [K in keyof F]?: Input<F[K]> | null | undefined };

export type Saved<F> = {
  -readonly [K in keyof F as Exclude<K, 'key' | 'signal'>]?: Valid<F[K]> extends Input<F[K]>
    ? Valid<F[K]>
    : Input<F[K]>;
};

/** What the go function gets: each field that is set, under its `name`. */
export type Properties<F> = {
  -readonly [K in keyof F as F[K] extends { name: infer Name extends string } ? Name : K]?: Stored<F[K]>;
};

/** The methods that every chain has. */
export interface Runner<Result, Failure, Self> {
  /** Runs, and gives a promise. If a success callback is stored, it gets the result instead. */
  go(): Promise<Result>;
  /** Runs, and calls one of the two handlers. Both stay for later runs. */
  go(success: (result: Result) => void, fail?: (error: Failure) => void): undefined;
  /** Gets the result of each later `go()`, which then returns no promise. */
  callback: Accessor<(result: Result) => void, (result: Result) => void, Self>;
  /** Gets the failure of each later `go()` that has a success callback. */
  fail: Accessor<(error: Failure) => void, (error: Failure) => void, Self>;
  /** Calls `visit` with this chain, for a condition or a log in the middle of it. */
  tap(visit: (chain: Self) => unknown): Self;
  /** An independent copy, so that a chain can serve as a template. */
  clone(): Self;
}

/** A chain with an accessor for each field of `F`, whose `go` gives `Result`. */
export type ChainOf<F, Result> = {
  -readonly [K in keyof F]: Accessor<Input<F[K]>, Stored<F[K]>, ChainOf<F, Result>>;
} & ChainMethods<F, Result>;

export interface ChainMethods<F, Result> extends Runner<Result, unknown, ChainOf<F, Result>> {
  /** Sets several options: all of them or, if one is refused, none. */
  set(options: Options<F> & Handlers<Result, unknown>): ChainOf<F, Result>;
  /** The options as plain data that the same factory accepts, without key, signal or functions. */
  toJSON(): Saved<F>;
}

// Lets an unannotated converter take its parameter's type from the validator or the default.
type Hints<Valids> = {
  [K in keyof Valids]:
    | {
        // The literal keeps a name's own type. A `const` type parameter would too, but TypeScript 4 cannot parse one.
        name?: '' | (string & {});
        validator?(value: unknown, key: string): Valids[K] | void;
        converter?(value: Valids[K]): unknown;
        defaultValue?(): Valids[K];
      }
    | ((result: never) => void);
};

type OwnFields<F> = Omit<F, 'callback' | 'fail'>;

type ChainArguments<F, Valids, Result> = [
  fields: F & Hints<Valids>,
  goFunction?: (
    properties: Properties<OwnFields<F>>,
    callback: (result: Result) => void,
  ) => PromiseLike<Result> | Ignored,
  options?: NoInfer<Options<OwnFields<F>> & Handlers<Result, unknown>>,
];

// A callback-style go function may return anything that is no promise, such as a timer.
type Ignored = void | null | boolean | number | string | (object & { then?: never });

// Not Field, whose functions would compete with the hints as the context of a parameter.
type FieldTable = Record<string, object>;

export interface ChainFactory {
  <F extends FieldTable, Valids, Result = unknown>(
    ...args: ChainArguments<F, Valids, Result>
  ): ChainOf<OwnFields<F>, Result>;
  new <F extends FieldTable, Valids, Result = unknown>(
    ...args: ChainArguments<F, Valids, Result>
  ): ChainOf<OwnFields<F>, Result>;
}
