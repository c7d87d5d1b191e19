import { type BatchItem, ValidationError } from '../../entry/index.js';
import { type Options, toChainOptions, withKeyAdvice } from './options.js';
import { withData } from './results.js';
import type { BatchResponse, Call, CallOptions, OptionsOf, Service } from './types.js';

interface Chain {
  set(options: never): unknown;
  go(): unknown;
}

type Factory = (options?: never) => Chain;

/** v6 sends at once, and v5 at `go()`. Only programs for v5 call that, so one value serves both. */
export function toCall<V6, V5>(send: () => Promise<V6>, toV5: (response: V6) => V5): Call<V6, V5> {
  const call = send().catch((error) => Promise.reject(withData(withKeyAdvice(error, "the call's options"))));
  return Object.assign(call, { go: () => call.then(toV5) });
}

function checked(options: unknown = {}): Options {
  if (typeof options === 'object' && !Array.isArray(options)) return options as Options;
  throw new ValidationError('options', 'Invalid options: expected an object');
}

/** It is async, so that a wrong value rejects and never throws. */
export async function sendOne(
  factory: Factory,
  options: unknown,
  more: CallOptions | undefined,
): Promise<unknown> {
  const chain = factory();
  chain.set({ ...toChainOptions({ ...checked(options) }, chain), signal: more?.abortSignal } as never);
  return chain.go();
}

async function sendBatch<Response>(
  factory: Factory,
  { batchItems, key, timeout, ...shared }: Options,
  more: CallOptions | undefined,
  toResponse: (result: never) => Response,
): Promise<BatchResponse<Response>> {
  if (!Array.isArray(batchItems))
    throw new ValidationError('batchItems', 'Invalid batchItems: expected an array');
  const single = factory();
  // The key belongs to the whole batch, though programs repeat it in the items.
  const items = batchItems.map((item) => toChainOptions({ ...shared, ...item, key: undefined }, single));
  const batch = factory(items as never);
  batch.set({ key: key ?? batchItems[0]?.key, timeout, signal: more?.abortSignal } as never);
  const results = (await batch.go()) as BatchItem<object | undefined>[];
  const failures = results.filter((result) => result?.error).length;
  return {
    batchItems: results.map((result) =>
      result?.error ? { error: withData(result.error) } : (toResponse(result as never) as never),
    ),
    summary: { successfulRequests: results.length - failures, totalRequests: results.length },
  };
}

/** A service of v6, made of a chain and the shape that v6 gave its result. */
export function service<F extends Factory, Response>(
  factory: F,
  toResponse: (result: never) => Response,
): Service<OptionsOf<F>, Response>;
export function service(factory: Factory, toResponse: (result: never) => unknown): unknown {
  return (options?: Options, more?: CallOptions) =>
    options?.batchItems
      ? toCall(
          () => sendBatch(factory, options, more, toResponse),
          ({ batchItems }) => batchItems,
        )
      : toCall(
          async () => toResponse((await sendOne(factory, options, more)) as never),
          (response) => response,
        );
}
