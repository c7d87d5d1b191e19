import { demand } from '../options/rules.js';
import { inChunks } from '../values/chunks.js';
import { BatchRows, type Entry, type Items } from './batch-rows.js';
import { LARGEST_BATCH } from './batch-size.js';
import { aloneRequest, batchRequest, type BatchTarget, BatchWork } from './batch-work.js';
import { runBulk } from './engine.js';
import { Ledger, type Listeners } from './ledger.js';
import type { Job } from './work.js';

/** Many calls of one service. A failure stays in its own place. */
export function batchJob(target: BatchTarget, items: Items, listeners: Listeners): Job {
  const { length } = items.list;
  const { earlier } = items;
  demand(
    !earlier || earlier.length === length,
    'resume',
    `has ${earlier?.length} rows, but the batch has ${length}`,
  );
  const kept = earlier ? length : 0;

  return {
    requests() {
      const rows = new BatchRows(items, new Ledger(length, {}, undefined));
      const entries: Entry[] = [];
      for (let index = 0; index < kept; index++) rows.keep(index);
      while (!rows.isAllRead) entries.push(...rows.readNext());
      return target.endpoint
        ? inChunks(entries, LARGEST_BATCH).map((chunk) => batchRequest(target, chunk))
        : entries.map(({ request }) => aloneRequest(target, request));
    },

    async run(connection) {
      const ledger = new Ledger(length, listeners, connection.signal);
      const rows = new BatchRows(items, ledger);
      // Before all else, so that a stop or an abort cannot cost what was paid for earlier.
      await ledger.inSlices(kept, (index) => rows.keep(index));
      return runBulk(connection, ledger, new BatchWork(connection, target, rows, ledger));
    },
  };
}
