import type { Outgoing } from '../transport/types.js';
import { STORE_CALLS_AT_ONCE } from './journal.js';
import type { Results } from './results.js';
import { FULL_SIZE, type Item } from './work.js';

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
export class BatchItems {
  /** By identity, the places that have it. */
  readonly #indexes = new Map<string, number[]>();
  readonly #unsent: BatchItem[] = [];
  #nextIndex = 0;
  readonly #inputs: Inputs;
  readonly #results: Results;
  readonly #signal: AbortSignal | undefined;

  constructor(inputs: Inputs, results: Results, signal: AbortSignal | undefined) {
    this.#inputs = inputs;
    this.#results = results;
    this.#signal = signal;
  }

  /** As many items as fit one request. None is invalid, known or repeated. */
  async take(): Promise<BatchItem[]> {
    while (this.#unsent.length < FULL_SIZE && this.#hasMore) this.#unsent.push(...(await this.#readMore()));
    let requests = 0;
    const firstLeft = this.#unsent.findIndex(({ plan }) => (requests += plan.requests.length) > FULL_SIZE);
    return this.#unsent.splice(0, firstLeft < 0 ? FULL_SIZE : firstLeft);
  }

  get #hasMore(): boolean {
    return this.#nextIndex < this.#inputs.list.length && !this.#signal?.aborted;
  }

  async #readMore(): Promise<BatchItem[]> {
    const { slices } = this.#results;
    const items: BatchItem[] = [];
    while (this.#hasMore && items.length < STORE_CALLS_AT_ONCE) {
      if (slices.needsRest) await slices.rest();
      const item = this.#read(this.#nextIndex++);
      if (item) items.push(item);
    }
    return this.#results.recall(items);
  }

  #read(index: number): BatchItem | void {
    let plan;
    try {
      plan = this.#inputs.plan(this.#inputs.list[index]);
    } catch (error) {
      return this.#results.write(index, { error });
    }
    const identity = plan.identity();
    const indexes = this.#indexes.get(identity);
    if (!indexes) return { identity, plan, indexes: this.#indexes.set(identity, [index]).get(identity)! };
    if (this.#results.has(indexes[0]!)) this.#results.repeat(indexes[0]!, index);
    else indexes.push(index);
  }
}
