import { demand } from '../options/rules.js';
import type { Connection } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import { inChunks } from '../values/chunks.js';
import { tryReading } from '../values/expect.js';
import { uniqueBy } from '../values/unique.js';
import { errorIn, isAnswered } from './answers.js';
import { batchChunk, batchRequest, type BatchTarget } from './batch-chunk.js';
import { type Inputs, unsentItems } from './batch-items.js';
import type { BulkValues, Earlier } from './options.js';
import { runTask, type Task } from './task.js';
import { FULL_SIZE, type Known } from './work.js';

/** What `resume` has for an item. It cannot tell whose answer a row is, but it can tell one of another shape. */
function earlierRow(earlier: Earlier, { list, plan }: Inputs, index: number): Known | undefined {
  const row = earlier[index];
  const shape = tryReading(plan, list[index])?.shape;
  // JSON writes the `undefined` of "nothing found" as null.
  if (row == null) return index in earlier && shape === 'bare' ? { row: undefined } : undefined;
  if (!isAnswered(row)) return undefined;
  const fits = errorIn(row) || shape !== (Array.isArray(row) ? 'bare' : 'list');
  demand(
    fits,
    'resume',
    `has a row of another shape at ${index}: it was made with another bestResult or limit`,
  );
  return { row };
}

/** What `toRequest()` shows. */
function requestsToSend(target: BatchTarget, { list, plan }: Inputs, { earlier }: Task): Outgoing[] {
  const valid = list.flatMap((item, index) => tryReading(() => ({ ...plan(item), index }), item) ?? []);
  const unknown = uniqueBy(valid, (item) => item.identity()).filter(({ index }) => !earlier?.(index));
  const requests = unknown.flatMap((item) => item.requests);
  return target.endpoint ? inChunks(requests, FULL_SIZE).map((some) => batchRequest(target, some)) : requests;
}

/** Many calls of one service. A failure stays in its own place. */
export function batchJob(target: BatchTarget, items: Inputs, values: BulkValues) {
  const size = items.list.length;
  const { resume } = values;
  demand(
    !resume || resume.length === size,
    'resume',
    `has ${resume?.length} rows, but the batch has ${size}`,
  );

  const task: Task = {
    size,
    earlier: resume && ((index) => earlierRow(resume, items, index)),
    start(results, { signal }) {
      const run = { ...target, results };
      const takeItems = unsentItems(items, results, signal);
      return async () => {
        const taken = await takeItems(run.endpoint ? FULL_SIZE : 1);
        return taken.length ? batchChunk(run, taken, !!run.endpoint) : undefined;
      };
    },
  };
  return {
    requests: () => requestsToSend(target, items, task),
    run: (connection: Connection) => runTask(task, values, connection),
  };
}
