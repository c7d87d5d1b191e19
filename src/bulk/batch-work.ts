import { ApiError, NetworkError } from '../errors.js';
import { backOff, sleep } from '../transport/clock.js';
import { expectInReply, type Read, type ReadAnswer } from '../transport/reply.js';
import { type Connection, send } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import type { BatchRows, Entry } from './batch-rows.js';
import { BatchSize } from './batch-size.js';
import { judgeError } from './failures.js';
import type { Part, Work } from './work.js';

/** Where a service's items go. */
export interface BatchTarget {
  /** What an item's path leaves out. */
  prefix: string;
  /** Unless the API has none for this service. */
  endpoint: { product: string; path: string } | undefined;
  /** Whether the endpoint may turn out not to carry this service. */
  isUnconfirmed: boolean | undefined;
  read: Read<never, unknown>;
}

interface BatchReply {
  batchItems: { statusCode: number; response: unknown }[];
}

export const batchRequest = ({ endpoint, prefix }: BatchTarget, requests: Outgoing[]): Outgoing => ({
  ...endpoint!,
  body: {
    batchItems: requests.map(({ path, body }) => ({
      query: path.slice(prefix.length),
      ...(!!body && { post: body }),
    })),
  },
  // The same items would only time out again: they are halved instead.
  isFinal: (status) => status === 408 && requests.length > 1,
});

/** Cuts a batch into requests, or into single calls where there is no batch endpoint to use. */
export class BatchWork implements Work {
  #endpoint: 'untried' | 'open' | 'closed';
  /** Whether an item passed alone, when the endpoint failed from the start. */
  #trial: Promise<boolean> | undefined;
  #hasPassedAlone = false;
  readonly #size = new BatchSize();
  readonly #unsent: Entry[] = [];
  /** Entries that were taken back. They wait for the others, and no group is joined to another. */
  readonly #returned: Entry[][] = [];
  readonly #toRetry: Entry[] = [];
  readonly #target: BatchTarget;
  readonly #rows: BatchRows;
  readonly #itemRetries: number;

  constructor(target: BatchTarget, rows: BatchRows, itemRetries: number) {
    this.#target = target;
    this.#rows = rows;
    this.#itemRetries = itemRetries;
    this.#endpoint = target.endpoint ? 'untried' : 'closed';
  }

  async next(): Promise<Part | undefined> {
    while (this.#unsent.length < this.#room && this.#rows.hasMore) {
      this.#unsent.push(...(await this.#rows.readMore()));
    }
    const source = this.#unsent.length ? this.#unsent : (this.#returned[0] ?? this.#toRetry);
    const entries = source.splice(0, this.#room);
    if (this.#returned[0]?.length === 0) this.#returned.shift();
    return entries.length ? this.#toPart(entries) : undefined;
  }

  async recallRest(): Promise<void> {
    while (this.#rows.hasMore) await this.#rows.readMore();
  }

  get #room(): number {
    return this.#endpoint === 'closed' ? 1 : this.#size.current;
  }

  #toPart(entries: Entry[]): Part {
    const lose = async (error: unknown) => {
      for (const entry of entries) await entry.lose(error);
    };
    if (this.#endpoint === 'closed')
      return { send: (connection) => this.#sendAlone(connection, entries[0]!), lose };
    return {
      send: (connection) => this.#sendBatch(connection, entries),
      lose,
      shrink: (tooSlow) => this.#halve(entries, tooSlow),
      noteQuickPass: () => this.#size.noteQuickPass(entries.length),
    };
  }

  #halve(entries: Entry[], tooSlow: 'server' | 'link'): boolean {
    if (entries.length === 1) return false;
    if (tooSlow === 'server') this.#size.noteSlowServer(entries.length);
    else this.#size.noteSlowLink(entries.length);
    const half = Math.ceil(entries.length / 2);
    this.#returned.push(entries.slice(0, half), entries.slice(half));
    return true;
  }

  async #sendAlone(connection: Connection, entry: Entry): Promise<void> {
    try {
      await entry.succeed(await send(connection, entry.request, this.#target.read));
    } catch (error) {
      if (!(error instanceof ApiError) || judgeError(error) !== 'final') throw error;
      await entry.fail(error);
    }
    this.#hasPassedAlone = true;
  }

  async #sendBatch(connection: Connection, entries: Entry[]): Promise<void> {
    const failures = Math.max(...entries.map((entry) => entry.failures));
    if (failures) await sleep(backOff(failures - 1), connection.stopSignal ?? connection.signal);
    const isAfterTrial = this.#hasPassedAlone;
    const request = batchRequest(
      this.#target,
      entries.map((entry) => entry.request),
    );
    let received;
    try {
      received = await send(connection, request, (reply: BatchReply, readInner) => {
        // Items have no id, so with one missing none can be placed.
        expectInReply(reply.batchItems.length === entries.length);
        return { items: reply.batchItems, readInner };
      });
    } catch (error) {
      if (this.#endpoint === 'open' || !this.#mayLackBatches(error)) throw error;
      return this.#fallBack(connection, entries, error, isAfterTrial);
    }
    this.#endpoint = 'open';
    this.#size.notePass(entries.length);
    for (const [at, entry] of entries.entries())
      await this.#receive(entry, received.items[at], received.readInner);
  }

  async #receive(entry: Entry, item: BatchReply['batchItems'][number] | undefined, readInner: ReadAnswer) {
    try {
      return entry.succeed(
        readInner({ status: item?.statusCode ?? 200, json: item?.response }, this.#target.read),
      );
    } catch (error) {
      const verdict = judgeError(error);
      const mayPass = verdict === 'mayPass' || verdict === 'refused';
      if (!mayPass || entry.failures >= this.#itemRetries) return entry.fail(error);
      entry.failures++;
      this.#toRetry.push(entry);
    }
  }

  /** A key may lack the batch product. A browser can show that 403 as a network failure. */
  #mayLackBatches(error: unknown): boolean {
    const { status } = error as ApiError;
    if (status === 400) return !!this.#target.isUnconfirmed;
    return error instanceof NetworkError || (status === 403 && judgeError(error) === 'denied');
  }

  /** Goes over to single calls if one of them passes. Otherwise the batch's failure stands. */
  async #fallBack(
    connection: Connection,
    entries: Entry[],
    error: unknown,
    isAfterTrial: boolean,
  ): Promise<void> {
    this.#trial ??= this.#passesAlone(connection, entries);
    if (!(await this.#trial)) throw error;
    // The network may just have come back, so its failure counts only if a batch meets it again.
    const isProven = isAfterTrial || !(error instanceof NetworkError);
    if (isProven && this.#endpoint === 'untried') this.#endpoint = 'closed';
    if (entries.length) this.#returned.push(entries);
  }

  async #passesAlone(connection: Connection, entries: Entry[]): Promise<boolean> {
    try {
      await this.#sendAlone(connection, entries[0]!);
      entries.shift();
      return true;
    } catch {
      return false;
    }
  }
}
