import { ApiError, NetworkError } from '../errors.js';
import { backOff, sleep } from '../transport/clock.js';
import { expectInReply, type Read, type ReadAnswer } from '../transport/reply.js';
import { type Connection, send } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import { judgeError } from '../transport/verdict.js';
import type { BatchRows, Entry } from './batch-rows.js';
import { BatchSize } from './batch-size.js';
import type { Ledger } from './ledger.js';
import type { Part, Work } from './work.js';

/** Where a service's items go. */
export interface BatchTarget {
  /** What goes before the path of an item that is sent alone. */
  prefix: string;
  /** Unless the API has none for this service. */
  endpoint: { product: string; path: string } | undefined;
  read: Read<never, unknown>;
}

interface BatchReply {
  batchItems: { statusCode: number; response: unknown }[];
}

export const aloneRequest = ({ prefix }: Pick<BatchTarget, 'prefix'>, request: Outgoing): Outgoing => ({
  ...request,
  path: prefix + request.path,
});

export const batchRequest = ({ endpoint }: BatchTarget, entries: Entry[]): Outgoing => ({
  ...endpoint!,
  body: {
    batchItems: entries.map(({ request: { path, body } }) =>
      body ? { query: path, post: body } : { query: path },
    ),
  },
  // The same items would only time out again: they are halved instead.
  isFinal: (status) => status === 408 && entries.length > 1,
});

/** A key may lack the batch product. A browser can show that 403 as a network failure. */
const mayLackBatches = (error: unknown) =>
  error instanceof NetworkError || ((error as ApiError).status === 403 && judgeError(error) === 'denied');

/** Cuts a batch into requests, or into single calls where there is no batch endpoint to use. */
export class BatchWork implements Work {
  #endpoint: 'untried' | 'open' | 'closed';
  /** Whether an item passed alone, when the endpoint failed from the start. */
  #trial: Promise<boolean> | undefined;
  readonly #size = new BatchSize();
  /** Entries that were taken back. They go first, and no group is joined to another. */
  readonly #returned: Entry[][] = [];
  readonly #unsent: Entry[] = [];
  readonly #toRetry: Entry[] = [];
  readonly #connection: Connection;
  readonly #target: BatchTarget;
  readonly #rows: BatchRows;
  readonly #ledger: Ledger;

  constructor(connection: Connection, target: BatchTarget, rows: BatchRows, ledger: Ledger) {
    this.#connection = connection;
    this.#target = target;
    this.#rows = rows;
    this.#ledger = ledger;
    this.#endpoint = target.endpoint ? 'untried' : 'closed';
  }

  shape(rows: unknown[]): unknown[] {
    return rows;
  }

  async next(): Promise<Part | undefined> {
    while (!this.#returned.length && this.#unsent.length < this.#room && !this.#rows.isAllRead) {
      if (this.#connection.signal?.aborted) return undefined;
      if (this.#ledger.needsRest) await this.#ledger.rest();
      this.#unsent.push(...this.#rows.readNext());
    }
    const source = this.#returned[0] ?? (this.#unsent.length ? this.#unsent : this.#toRetry);
    const entries = source.splice(0, this.#room);
    if (this.#returned[0]?.length === 0) this.#returned.shift();
    return entries.length ? this.#toPart(entries) : undefined;
  }

  get #room(): number {
    return this.#endpoint === 'closed' ? 1 : this.#size.current;
  }

  #toPart(entries: Entry[]): Part {
    const lose = async (error: unknown) => {
      for (const entry of entries.splice(0)) await entry.fail(error);
    };
    if (this.#endpoint === 'closed') return { send: () => this.#sendAlone(entries[0]!), lose };
    return { send: (stop) => this.#sendBatch(entries, stop), lose, shrink: () => this.#halve(entries) };
  }

  #halve(entries: Entry[]): boolean {
    if (entries.length === 1) return false;
    this.#size.noteTimeout(entries.length);
    const half = Math.ceil(entries.length / 2);
    this.#returned.unshift(entries.slice(0, half), entries.slice(half));
    return true;
  }

  async #sendAlone(entry: Entry): Promise<void> {
    try {
      await entry.succeed(
        await send(this.#connection, aloneRequest(this.#target, entry.request), this.#target.read),
      );
    } catch (error) {
      if (!(error instanceof ApiError) || judgeError(error) !== 'final') throw error;
      await entry.fail(error);
    }
    this.#ledger.hasAnswers = true;
  }

  async #sendBatch(entries: Entry[], stop: (error: unknown) => void): Promise<void> {
    const failures = Math.max(...entries.map((entry) => entry.failures));
    if (failures) await sleep(backOff(failures - 1), this.#connection.signal);
    const isAfterTrial = this.#ledger.hasAnswers;
    let received;
    try {
      received = await send(
        this.#connection,
        batchRequest(this.#target, entries),
        (reply: BatchReply, readInner) => {
          // Items have no id, so with one missing none can be placed.
          expectInReply(reply.batchItems.length === entries.length);
          return { items: reply.batchItems, readInner };
        },
      );
    } catch (error) {
      if (this.#endpoint === 'open' || !mayLackBatches(error)) throw error;
      return this.#fallBack(entries, error, isAfterTrial);
    }
    this.#endpoint = 'open';
    this.#ledger.hasAnswers = true;
    this.#size.notePass(entries.length);
    for (const [at, entry] of entries.entries()) {
      await this.#receive(entry, received.items[at], received.readInner, stop);
    }
  }

  async #receive(
    entry: Entry,
    item: BatchReply['batchItems'][number] | undefined,
    readInner: ReadAnswer,
    stop: (error: unknown) => void,
  ): Promise<void> {
    try {
      return entry.succeed(
        readInner({ status: item?.statusCode ?? 200, json: item?.response }, this.#target.read),
      );
    } catch (error) {
      const verdict = judgeError(error);
      if (verdict === 'noQuota') stop(error);
      const mayPass = verdict === 'mayPass' || verdict === 'refused';
      if (!mayPass || entry.failures >= this.#connection.retries) return entry.fail(error);
      entry.failures++;
      this.#toRetry.push(entry);
    }
  }

  /** Goes over to single calls if one of them passes. Otherwise the batch's failure stands. */
  async #fallBack(entries: Entry[], error: unknown, isAfterTrial: boolean): Promise<void> {
    this.#trial ??= this.#passesAlone(entries);
    if (!(await this.#trial)) throw error;
    // The network may just have come back, so its failure counts only if a batch meets it again.
    const isProven = isAfterTrial || !(error instanceof NetworkError);
    if (isProven && this.#endpoint === 'untried') this.#endpoint = 'closed';
    if (entries.length) this.#returned.push(entries);
  }

  async #passesAlone(entries: Entry[]): Promise<boolean> {
    try {
      await this.#sendAlone(entries[0]!);
      entries.shift();
      return true;
    } catch {
      return false;
    }
  }
}
