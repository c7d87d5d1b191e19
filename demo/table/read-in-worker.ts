import { type Row, type Source, type Table, Unreadable } from './table.js';
import type { Message } from './worker.js';

/** Reads a table off the main thread. After an abort it never settles. */
export function readInWorker(source: Source, signal: AbortSignal): Promise<Table> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  signal.addEventListener('abort', () => worker.terminate());
  const rows: Row[] = [];
  return new Promise<Table>((resolve, reject) => {
    worker.addEventListener('error', () =>
      reject(new Unreadable('The reader did not load. Check the network.')),
    );
    worker.addEventListener('message', ({ data }: MessageEvent<Message>) => {
      if (signal.aborted) return;
      if ('rows' in data) rows.push(...data.rows);
      else if ('table' in data) resolve({ ...data.table, rows });
      else reject(new Unreadable(data.failure));
    });
    worker.postMessage(source);
  }).finally(() => worker.terminate());
}
