import { demand } from '../options/rules.js';
import type { Outgoing } from '../transport/types.js';
import { inChunks } from '../values/chunks.js';
import { tryReading } from '../values/expect.js';
import { errorIn, isAnswered } from './answers.js';
import { batchChunk, batchRequest, type BatchRun, type BatchTarget } from './batch-chunk.js';
import { BatchItems, type Inputs } from './batch-items.js';
import { bulkJob } from './job.js';
import type { BulkValues, Earlier } from './options.js';
import { type Chunk, FULL_SIZE, type Known, type Source } from './work.js';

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

function requestsToSend({ list, plan }: Inputs, isKnown: (index: number) => boolean): Outgoing[] {
  const seen = new Set<string>();
  return list.flatMap((item, index) => {
    const planned = tryReading(plan, item);
    if (!planned) return [];
    const identity = planned.identity();
    if (seen.has(identity)) return [];
    seen.add(identity);
    return isKnown(index) ? [] : planned.requests;
  });
}

function sourceOf(run: BatchRun, items: BatchItems): Source {
  const chunks: Chunk[] = [];
  return async () => {
    if (!chunks.length) {
      const groups = inChunks(await items.take(), run.endpoint ? FULL_SIZE : 1);
      chunks.push(...groups.map((group) => batchChunk(run, group, !!run.endpoint)));
    }
    return chunks.shift();
  };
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

  return bulkJob(
    {
      size,
      earlier: resume && ((index) => earlierRow(resume, items, index)),
      requests(isKnown) {
        const requests = requestsToSend(items, isKnown);
        if (!target.endpoint) return requests;
        return inChunks(requests, FULL_SIZE).map((chunk) => batchRequest(target, chunk));
      },
      start: (results, { signal }) =>
        sourceOf({ ...target, results }, new BatchItems(items, results, signal)),
    },
    values,
  );
}
