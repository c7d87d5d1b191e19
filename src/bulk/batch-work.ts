import { type ApiError, NetworkError } from '../errors.js';
import { backOff, sleep } from '../transport/clock.js';
import { proxyBlame } from '../transport/failure.js';
import { expectInReply, type Read } from '../transport/reply.js';
import { type Connection, send } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import { blameOf, tookTooLong } from '../transport/verdict.js';
import { errorIn } from './answers.js';
import { type BatchRows, type Entry, resultOrError } from './batch-rows.js';
import { BatchSize } from './batch-size.js';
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
});

/** Entries that wait, and the most of them that may go in one request. */
interface Group {
  entries: Entry[];
  room: number;
}

/** Whether half as many items might pass. If a proxy refuses one item, halving singles that out. */
const isTooMany = (error: ApiError) =>
  tookTooLong(error) || error.status === 413 || /item|size/.test(proxyBlame(error.body) ?? '');

/** Cuts a batch into requests, or into single calls where there is no batch endpoint to use. */
export class BatchWork implements Work {
  /** The kinds of request that have been answered. */
  readonly #passed = { batch: false, single: false };
  readonly #size = new BatchSize();
  readonly #unsent: Group = { entries: [], room: Infinity };
  /** They wait for the unsent ones, and no group is joined to another. */
  readonly #returned: Group[] = [];
  readonly #toRetry: Group = { entries: [], room: Infinity };
  readonly #target: BatchTarget;
  readonly #rows: BatchRows;

  constructor(target: BatchTarget, rows: BatchRows) {
    this.#target = target;
    this.#rows = rows;
    if (!target.endpoint) this.#size.limitServer(1);
  }

  async next(): Promise<Part | undefined> {
    while (this.#unsent.entries.length < this.#size.current && this.#rows.hasMore) {
      this.#unsent.entries.push(...(await this.#rows.readMore()));
    }
    const group = this.#unsent.entries.length ? this.#unsent : (this.#returned[0] ?? this.#toRetry);
    const room = Math.min(group.room, this.#size.current);
    const entries = group.entries.splice(0, room);
    if (this.#returned[0]?.entries.length === 0) this.#returned.shift();
    if (!entries.length) return undefined;
    return {
      send: (connection, tries) =>
        room > 1 ? this.#sendBatch(connection, entries, tries) : this.#sendAlone(connection, entries[0]!),
      async lose(error) {
        for (const entry of entries) await entry.lose(error);
      },
      shrink: (error) => room > 1 && this.#takeBack(entries, error as ApiError),
      noteQuickPass: () => this.#size.noteQuickPass(entries.length),
    };
  }

  async recallRest(): Promise<void> {
    while (this.#rows.hasMore) await this.#rows.readMore();
  }

  #takeBack(entries: Entry[], error: ApiError): true {
    const smaller = isTooMany(error) ? Math.ceil(entries.length / 2) : 1;
    // The network may just have been down, until batches are lost while single calls pass.
    const isLost = error instanceof NetworkError;
    if (error.status || (isLost && this.#passed.single)) this.#size.limitServer(smaller);
    else this.#size.limitLink(smaller);
    this.#returned.push({ entries, room: isLost ? Infinity : smaller });
    return true;
  }

  /** A key may lack the batch product, and a browser can show that 403 as a network failure. */
  #mayLackBatches(error: ApiError, hasHadRetries: boolean): boolean {
    if (this.#passed.batch) return false;
    if (error instanceof NetworkError) return hasHadRetries || this.#passed.single;
    return error.status === 403 || (error.status === 400 && !!this.#target.isUnconfirmed);
  }

  async #sendAlone(connection: Connection, entry: Entry): Promise<unknown[]> {
    const row = await send(connection, entry.request, this.#target.read).catch((error: unknown) => {
      if (blameOf(error) !== 'item') throw error;
      return { error };
    });
    this.#passed.single = true;
    await entry.receive(row);
    return [row];
  }

  async #sendBatch(connection: Connection, entries: Entry[], tries: number): Promise<unknown[]> {
    const { retries, signal, stopSignal } = connection;
    const failures = Math.max(...entries.map((entry) => entry.failures));
    if (failures) await sleep(backOff(failures - 1), stopSignal ?? signal);
    const requests = entries.map((entry) => entry.request);
    const outgoing: Outgoing = {
      ...batchRequest(this.#target, requests),
      isTooLarge: (error) => isTooMany(error) || this.#mayLackBatches(error, tries >= retries),
    };
    const rows = await send(connection, outgoing, ({ batchItems }: BatchReply, readInner) => {
      // Items have no id, so with one missing none can be placed.
      expectInReply(batchItems.length === entries.length);
      return batchItems.map((item) =>
        resultOrError(() =>
          readInner({ status: item?.statusCode ?? 200, json: item?.response }, this.#target.read),
        ),
      );
    });
    this.#passed.batch = true;
    this.#size.notePass(entries.length);
    for (const [at, entry] of entries.entries()) {
      const mayPass = /moment|rate/.test(blameOf(errorIn(rows[at])));
      if (mayPass && entry.failures++ < retries) this.#toRetry.entries.push(entry);
      else await entry.receive(rows[at]);
    }
    return rows;
  }
}
