import type { Fault } from '../transport/fault.js';
import { expectInReply, type Read } from '../transport/reply.js';
import { type Connection, send } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import { inChunks } from '../values/chunks.js';
import { errorIn } from './answers.js';
import type { BatchItem } from './batch-items.js';
import { isRowsAnswer } from './decide.js';
import type { Results } from './results.js';
import type { Chunk } from './work.js';

/** Where a service's items go. */
export interface BatchTarget {
  /** What an item's path leaves out. */
  prefix: string;
  /** Unless the API has none for this service. */
  endpoint: { product: string; path: string } | undefined;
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

function resultOrError(read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    return { error };
  }
}

function sendAsBatch(connection: Connection, target: BatchTarget, requests: Outgoing[]): Promise<unknown[]> {
  return send(connection, batchRequest(target, requests), ({ batchItems }: BatchReply, readInner) => {
    // Items have no id, so with one missing none can be placed.
    expectInReply(batchItems.length === requests.length);
    return batchItems.map((item) =>
      resultOrError(() => readInner({ status: item?.statusCode ?? 200, json: item?.response }, target.read)),
    );
  });
}

function sendAlone(connection: Connection, target: BatchTarget, requests: Outgoing[]): Promise<unknown[]> {
  const toRow = (error: Fault) => (isRowsAnswer(error) ? { error } : Promise.reject(error));
  return Promise.all(requests.map((request) => send(connection, request, target.read).catch(toRow)));
}

/** Items in one batch request. Split down to one item, it is a single call. */
export function batchChunk(target: BatchTarget, results: Results, items: BatchItem[], isBatch: boolean): Chunk {
  const part = (some: BatchItem[]) => batchChunk(target, results, some, some.length > 1);
  return {
    size: items.length,
    isBatch,
    items: () => items,
    async send(connection) {
      const requests = items.flatMap(({ plan }) => plan.requests);
      const answers = await (isBatch ? sendAsBatch : sendAlone)(connection, target, requests);
      return items.map(({ plan }) => {
        const own = answers.splice(0, plan.requests.length);
        return own.find(errorIn) ?? resultOrError(() => plan.finish(own));
      });
    },
    halves: () => (isBatch ? inChunks(items, Math.ceil(items.length / 2)).map(part) : []),
    splitOffProbe() {
      const others = [...items];
      const probe = part(others.splice(Math.floor(Math.random() * items.length), 1));
      return others.length ? [probe, part(others)] : [probe];
    },
    remainder() {
      const left = items.filter(({ indexes }) => !results.has(indexes[0]!));
      return [batchChunk(target, results, left, isBatch)];
    },
  };
}
