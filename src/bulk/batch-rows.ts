import type { Outgoing } from '../transport/types.js';
import { errorIn } from './answers.js';
import { STORE_CALLS_AT_ONCE } from './journal.js';
import type { Ledger } from './ledger.js';
import type { Question } from './work.js';

/** What a batch needs to know of one item's call. */
export interface ItemPlan {
  requests: Outgoing[];
  /** Whether the answer is one result, a list of them, or something else. */
  shape: 'bare' | 'list' | 'other';
  identity(): string;
  finish(results: unknown[]): unknown;
}

export interface Items {
  list: readonly unknown[];
  /** Throws if the item is invalid. */
  plan(this: void, item: unknown): ItemPlan;
}

/** One request of a row. Nearly all rows have one; a box across the antimeridian has more. */
export interface Entry {
  request: Outgoing;
  /** How often it has failed inside a batch. */
  failures: number;
  /** Takes what the server said: a result, or `{ error }`. */
  receive(row: unknown): Promise<void>;
  /** The request that held it was given up. */
  lose(error: unknown): Promise<void>;
}

/** Reads a batch's items as they are needed, and sees that none is asked for twice. */
export class BatchRows {
  readonly #byIdentity = new Map<string, Question>();
  #nextIndex = 0;
  readonly #items: Items;
  readonly #ledger: Ledger;
  readonly #signal: AbortSignal | undefined;

  constructor(items: Items, ledger: Ledger, signal: AbortSignal | undefined) {
    this.#items = items;
    this.#ledger = ledger;
    this.#signal = signal;
  }

  get hasMore(): boolean {
    return this.#nextIndex < this.#items.list.length && !this.#signal?.aborted;
  }

  /** Reads some more items, and gives the requests of those that are neither invalid, known nor repeated. */
  async readMore(): Promise<Entry[]> {
    const { slices } = this.#ledger;
    const plans = new Map<Question, ItemPlan>();
    while (this.hasMore && plans.size < STORE_CALLS_AT_ONCE) {
      if (slices.needsRest) await slices.rest();
      this.#readItem(this.#nextIndex++, plans);
    }
    const unknown = await this.#ledger.recall(Array.from(plans.keys()));
    return unknown.flatMap((question) => this.#toEntries(question, plans.get(question)!));
  }

  #readItem(index: number, plans: Map<Question, ItemPlan>): void {
    let plan;
    try {
      plan = this.#items.plan(this.#items.list[index]);
    } catch (error) {
      return this.#ledger.write(index, { error });
    }
    const identity = plan.identity();
    const asked = this.#byIdentity.get(identity);
    if (asked) return this.#ledger.repeat(asked, index);
    const question = { identity, indexes: [index] };
    this.#byIdentity.set(identity, question);
    plans.set(question, plan);
  }

  #toEntries(question: Question, plan: ItemPlan): Entry[] {
    const results: unknown[] = [];
    let missing = plan.requests.length;
    return plan.requests.map((request, position) => ({
      request,
      failures: 0,
      receive: async (row) => {
        results[position] = row;
        missing--;
        if (missing || question.settled) return;
        await this.#ledger.answer(
          question,
          results.find(errorIn) ?? resultOrError(() => plan.finish(results)),
        );
      },
      lose: (error) => this.#ledger.lose(question, error),
    }));
  }
}

export function resultOrError(read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    return { error };
  }
}
