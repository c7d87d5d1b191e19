// What a service file says about its endpoint.
import type { Draft, OptionTable, ValuesOf } from '../options/option.js';
import type { Rule } from '../options/rules.js';
import type { Connection } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';

export type Api = 'search' | 'routing' | 'traffic';

/** One of TomTom's products, each of which has a limit of its own for a key. */
export interface Product {
  name: string;
  api: Api;
  /** What all its paths start with. */
  prefix: string;
  /** Whether a list repeats its parameter for each item. Otherwise commas join the items. */
  repeatsLists?: boolean;
  /** The header that holds the key, unless that goes in the query. */
  keyHeader?: string;
  /** Brings a request's URL or body up to date, just before it leaves. */
  revise?(this: void, text: string, calledAt: number): string;
  /** Where its batches go. Without it, their items go as single calls. */
  batches?: { product: string; path: string };
}

export interface Described<F = OptionTable> {
  /** As it is exported. */
  name: string;
  product: Product;
  fields: F;
  /** What the endpoint cannot do without, for when the user sets nothing. */
  defaults?: NoInfer<ValuesOf<F>>;
  rules?: readonly Rule<NoInfer<F>>[];
}

/** An endpoint that answers a request with its result. */
export interface Endpoint<F = OptionTable, Json = never, Result = unknown> extends Described<F> {
  /** The path below the product's prefix, as segments, not yet encoded. */
  path(values: ValuesOf<F>): string[];
  /** Makes the result of the reply. A throw means that the reply is not what was expected. */
  result(this: void, json: Json): Result;
  /** Gives a result for a failure that is none, or throws it again. */
  recover?(this: void, error: unknown): Result;
  /** Whether the caller gets the first item of the result, unless an option says otherwise. `false` marks a list. */
  first?: boolean;
  /** Defaults that the items of a batch do not get. */
  singleDefaults?: NoInfer<ValuesOf<F>>;
}

/** The requests that start a call, which `toRequest()` shows, and how to see it through. */
export interface Job<Result = unknown> {
  requests(): Outgoing[];
  run(connection: Connection): Promise<Result>;
}

/** An endpoint that takes more than a request and its reply. */
export interface BulkEndpoint<F = OptionTable, Result = unknown> extends Described<F> {
  job(draft: Draft, values: ValuesOf<F>): Job<Result>;
}
