import { copy } from '../chain/copy.js';
import type { Failed } from '../errors.js';
import type { Outgoing } from '../transport/types.js';
import type { Ledger } from './ledger.js';
import type { Earlier } from './options.js';
import { isAnswered, revive } from './resume.js';

/** A call's requests, with paths below the API's prefix, and how their results become its answer. */
export interface Plan {
  requests: Outgoing[];
  /** Whether the answer is one result, and so `undefined` when nothing is found. */
  isBare: boolean;
  /** The same for calls that give the same answer. */
  identity(): string;
  finish(results: unknown[]): unknown;
}

export interface Items {
  list: readonly unknown[];
  /** Throws if the item is invalid. */
  plan(item: unknown): Plan;
  earlier: Earlier | undefined;
}

/** What identical items share. */
type Row = { state: 'open'; indexes: number[] } | { state: 'known'; answer: unknown };

/** One request of a row. Nearly all rows have one; a box across the antimeridian has more. */
export interface Entry {
  request: Outgoing;
  /** How often it has failed inside a batch. */
  failures: number;
  succeed(result: unknown): Promise<void>;
  fail(error: unknown): Promise<void>;
}

/** A search's `summary` is not enumerable, so a plain copy would leave it behind. */
function copyAnswer(answer: unknown): unknown {
  const twin = copy(answer);
  const summary = Array.isArray(answer) && Object.getOwnPropertyDescriptor(answer, 'summary');
  return summary ? Object.defineProperty(twin, 'summary', { ...summary, value: copy(summary.value) }) : twin;
}

/** Reads a batch's items as they are needed, and sees that none is asked for twice. */
export class BatchRows {
  readonly #byIdentity = new Map<string, Row>();
  #nextIndex = 0;
  readonly #items: Items;
  readonly #ledger: Ledger;

  constructor(items: Items, ledger: Ledger) {
    this.#items = items;
    this.#ledger = ledger;
  }

  get isAllRead(): boolean {
    return this.#nextIndex === this.#items.list.length;
  }

  /** Keeps what the earlier answer has for the item. */
  keep(index: number): void {
    const { earlier = [] } = this.#items;
    const row = earlier[index];
    // JSON writes the `undefined` of "nothing found" as null.
    const isNothingFound = row == null && index in earlier && this.#plan(index)?.isBare;
    if (isNothingFound || isAnswered(row)) this.#ledger.write(index, revive(row));
  }

  /** Reads one more item, and gives the requests that it needs: none if it is invalid, kept or repeated. */
  readNext(): Entry[] {
    const index = this.#nextIndex++;
    const plan = this.#plan(index);
    if (!plan) return [];
    const identity = plan.identity();
    const row = this.#byIdentity.get(identity);
    if (row?.state === 'open') row.indexes.push(index);
    else if (row) this.#ledger.write(index, copyAnswer(row.answer));
    else if (this.#ledger.has(index)) this.#remember(identity, this.#ledger.rows[index]);
    else return this.#open(identity, index, plan);
    return [];
  }

  #plan(index: number): Plan | undefined {
    try {
      return this.#items.plan(this.#items.list[index]);
    } catch (error) {
      this.#ledger.write(index, { error });
      return undefined;
    }
  }

  #remember(identity: string, answer: unknown): unknown {
    const untouched = this.#ledger.isWatched ? copyAnswer(answer) : answer;
    this.#byIdentity.set(identity, { state: 'known', answer: untouched });
    return untouched;
  }

  #open(identity: string, index: number, plan: Plan): Entry[] {
    const indexes = [index];
    this.#byIdentity.set(identity, { state: 'open', indexes });
    const results: unknown[] = [];
    let failed: Failed | undefined;
    let missing = plan.requests.length;

    const arrive = async () => {
      missing--;
      if (missing) return;
      const answer = failed ?? finish(plan, results);
      const untouched = this.#remember(identity, answer);
      await this.#ledger.inSlices(indexes.length, (at) =>
        this.#ledger.write(indexes[at]!, at ? copyAnswer(untouched) : answer),
      );
    };
    return plan.requests.map((request, position) => ({
      request,
      failures: 0,
      succeed(result) {
        results[position] = result;
        return arrive();
      },
      fail(error) {
        failed ??= { error } as Failed;
        return arrive();
      },
    }));
  }
}

function finish(plan: Plan, results: unknown[]): unknown {
  try {
    return plan.finish(results);
  } catch (error) {
    return { error };
  }
}
