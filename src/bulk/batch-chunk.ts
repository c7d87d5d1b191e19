import type { Fault } from '../transport/fault.js';
import { expectInReply, type Read } from '../transport/reply.js';
import { type Connection, send } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import { inChunks } from '../values/chunks.js';
import { errorIn, resultOrError } from './answers.js';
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
  billed: requests.length,
  body: {
    batchItems: requests.map(({ path, body }) => ({
      query: path.slice(prefix.length),
      ...(!!body && { post: body }),
    })),
  },
});

/** One run's items and results. */
export interface BatchRun extends BatchTarget {
  results: Results;
  /** Whether the last batch was refused or dropped, as happens where there are none. A lone item then goes alone. */
  mayLackBatches?: boolean;
}

async function sendAsBatch(connection: Connection, run: BatchRun, requests: Outgoing[]): Promise<unknown[]> {
  try {
    return await send(connection, batchRequest(run, requests), ({ batchItems }: BatchReply, readInner) => {
      // Items have no id, so with one missing none can be placed.
      expectInReply(batchItems.length === requests.length);
      run.mayLackBatches = false;
      return batchItems.map((item) =>
        resultOrError(() => readInner({ status: item?.statusCode ?? 200, json: item?.response }, run.read)),
      );
    });
  } catch (error) {
    const { kind, name } = error as Fault;
    run.mayLackBatches = name === 'NetworkError' || (kind !== 'transient' && kind !== 'rate');
    throw error;
  }
}

function sendAlone(connection: Connection, target: BatchTarget, requests: Outgoing[]): Promise<unknown[]> {
  const toRow = (error: Fault) => (isRowsAnswer(error) ? { error } : Promise.reject(error));
  return Promise.all(requests.map((request) => send(connection, request, target.read).catch(toRow)));
}

/** Items in one batch request, or one item in single calls. */
export function batchChunk(run: BatchRun, items: BatchItem[], isBatch: boolean): Chunk {
  const part = (some: BatchItem[]) =>
    batchChunk(run, some, some.length > 1 || (isBatch && !run.mayLackBatches));
  let alone: Chunk[] = [];
  return {
    size: items.length,
    isBatch,
    items: () => items,
    async send(connection) {
      const requests = items.flatMap(({ plan }) => plan.requests);
      const answers = await (isBatch ? sendAsBatch : sendAlone)(connection, run, requests).finally(() => {
        if (isBatch && run.mayLackBatches) alone = [batchChunk(run, items, false)];
      });
      return items.map(({ plan }) => {
        const own = answers.splice(0, plan.requests.length);
        return own.find(errorIn) ?? resultOrError(() => plan.finish(own));
      });
    },
    halves: () => (items.length > 1 ? inChunks(items, Math.ceil(items.length / 2)).map(part) : alone),
    splitOffProbe() {
      const others = [...items];
      const probe = part(others.splice(Math.floor(Math.random() * items.length), 1));
      return others.length ? [probe, part(others)] : [probe];
    },
    remainder: () => [part(items.filter(({ indexes }) => !run.results.has(indexes[0]!)))],
  };
}
