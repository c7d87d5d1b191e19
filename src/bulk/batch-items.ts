import type { Outgoing } from '../transport/types.js';
import { resultOrError } from './answers.js';
import { STORE_CALLS_AT_ONCE } from './journal.js';
import type { Results } from './results.js';
import type { Item } from './work.js';

/** What a batch needs to know of one item's call. */
export interface ItemPlan {
  /** Nearly all items have one. A box across the antimeridian has more. */
  requests: Outgoing[];
  /** Whether the answer is one result, a list of them, or something else. */
  shape: 'bare' | 'list' | 'other';
  identity(): string;
  finish(results: unknown[]): unknown;
}

export interface Inputs {
  list: readonly unknown[];
  /** Throws if the item is invalid. */
  plan(this: void, input: unknown): ItemPlan;
}

export interface BatchItem extends Item {
  plan: ItemPlan;
}

/** Reads a batch's items as they are needed, and sees that none is asked for twice. */
export function unsentItems({ list, plan }: Inputs, results: Results, signal: AbortSignal | undefined) {
  /** By identity, the places that have it. */
  const places = new Map<string, number[]>();
  const unsent: BatchItem[] = [];
  let nextIndex = 0;
  const hasMore = () => nextIndex < list.length && !signal?.aborted;

  function read(index: number): BatchItem | void {
    const planned = resultOrError(() => plan(list[index]));
    if ('error' in planned) return results.write(index, planned);
    const identity = planned.identity();
    const indexes = places.get(identity);
    if (!indexes) return { identity, plan: planned, indexes: places.set(identity, [index]).get(identity)! };
    if (results.has(indexes[0]!)) results.repeat(indexes[0]!, index);
    else indexes.push(index);
  }

  async function readMore(): Promise<BatchItem[]> {
    const items: BatchItem[] = [];
    while (hasMore() && items.length < STORE_CALLS_AT_ONCE) {
      if (results.slices.needsRest) await results.slices.rest();
      const item = read(nextIndex++);
      if (item) items.push(item);
    }
    return results.recall(items);
  }

  /** Gives the next items, with at most so many requests between them. None is invalid, known or repeated. */
  return async (mostRequests: number): Promise<BatchItem[]> => {
    while (unsent.length < mostRequests && hasMore()) unsent.push(...(await readMore()));
    let requests = 0;
    const firstLeft = unsent.findIndex((item) => (requests += item.plan.requests.length) > mostRequests);
    return unsent.splice(0, firstLeft < 0 ? mostRequests : Math.max(firstLeft, 1));
  };
}
