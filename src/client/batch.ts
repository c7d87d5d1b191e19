import type { ApiError } from '../errors.js';
import { arrayOf, send } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import type { Progress } from './common.js';
import { report, runParts } from './parts.js';
import type { Job, Plan } from './plan.js';

const CHUNK_SIZE = 100;

/** One item of the caller's array. Nearly all have one request; a box across the antimeridian has more. */
interface Row {
  index: number;
  plan: Plan;
  results: unknown[];
  open: number;
}

/** One request of a row. */
type Entry = [row: Row, position: number];

interface BatchReply {
  batchItems: { statusCode: number; response: unknown }[];
}

/** Plans each item, and sends those that are valid in chunks. A failure stays in its own place. */
export function batchJob(
  path: string,
  items: unknown[],
  planItem: (item: unknown) => Plan,
  read: (json: never) => unknown,
  onProgress: Progress | undefined,
): Job {
  const chunks: Entry[][] = [];
  let done = 0;
  let count = 0;
  const answers = items.map((item, index): unknown => {
    try {
      const plan = planItem(item);
      const row = { index, plan, results: [], open: plan.requests.length };
      plan.requests.forEach((_, position) =>
        (chunks[Math.floor(count++ / CHUNK_SIZE)] ??= []).push([row, position]),
      );
      return undefined;
    } catch (error) {
      done++;
      return { error };
    }
  });

  const toRequest = (chunk: Entry[]): Outgoing => ({
    path,
    body: {
      batchItems: chunk.map(([row, position]) => {
        const { path: query, body: post } = row.plan.requests[position]!;
        return post ? { query, post } : { query };
      }),
    },
    // The same chunk would only time out again: it is halved instead.
    isFinal: (status) => status === 408 && chunk.length > 1,
  });

  function settle(chunk: Entry[], resultAt: (at: number) => unknown) {
    chunk.forEach(([row, position], at) => {
      try {
        row.results[position] = resultAt(at);
      } catch (error) {
        answers[row.index] = { error };
      }
      if (--row.open) return;
      answers[row.index] ??= row.plan.finish(row.results);
      done++;
    });
  }

  return {
    get requests() {
      return chunks.map(toRequest);
    },
    async run(connection) {
      const progress = () => report(connection, onProgress, done, items.length);
      await runParts(
        chunks,
        async (chunk, split) => {
          const request = toRequest(chunk);
          try {
            await send(connection, request, ({ batchItems }: BatchReply, open) => {
              // Items have no id, so with one missing none can be placed.
              if (arrayOf(batchItems).length !== chunk.length) throw new TypeError();
              settle(chunk, (at) => open(batchItems[at]!.statusCode, batchItems[at]!.response, read));
            });
            progress();
          } catch (error) {
            if (!request.isFinal!((error as ApiError).status)) throw error;
            const half = Math.ceil(chunk.length / 2);
            split(chunk.slice(0, half), chunk.slice(half));
          }
        },
        (chunk, error) => {
          settle(chunk, () => {
            throw error;
          });
          progress();
        },
        () => answers,
      );
      if (!count && done) progress();
      return answers;
    },
  };
}
