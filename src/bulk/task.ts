import { AbortError, type Failure, JournalError } from '../errors.js';
import { abortError, onAbort } from '../transport/abort.js';
import { notSent } from '../transport/fault.js';
import type { Connection } from '../transport/send.js';
import { runEngine } from './engine.js';
import { Journal } from './journal.js';
import { listenersOf } from './listeners.js';
import type { BulkValues } from './options.js';
import { Results } from './results.js';
import type { Known, Source } from './work.js';

/** Bulk work, as a service describes it. Its rows are numbered from 0 to `size`. */
export interface Task {
  size: number;
  /** What `resume` has at this index, if it is set. */
  earlier: ((index: number) => Known | undefined) | undefined;
  start(results: Results, connection: Connection): Source | Promise<Source>;
  /** The answer that the caller gets, unless that is the rows as they are. */
  shape?(rows: unknown[]): unknown[];
  /** The index that `onResult` gets, unless that is the row's number. */
  placeOf?: (index: number) => unknown;
}

/** Rejects only if it is aborted, if the journal fails, or if the server answered for no row. */
export async function runTask(task: Task, values: BulkValues, connection: Connection): Promise<unknown> {
  const { signal, stopSignal } = values;
  const spending = new AbortController();
  let stopReason: Failure | undefined;
  function stop(reason: Failure): void {
    stopReason ??= reason;
    spending.abort();
  }

  const journal = values.journal && new Journal(values.journal, { ...connection, stopSignal }, stop);
  const results = new Results(task.size, listenersOf(values, task.placeOf), journal);

  // Before all else, so that an abort cannot cost what was paid for earlier.
  await results.slices.each(task.earlier ? task.size : 0, (index) => {
    const known = task.earlier!(index);
    if (known) results.write(index, results.admit(known.row));
  });

  const watches = [
    onAbort(signal, () => stop(abortError(signal!))),
    onAbort(stopSignal, () => stop(new AbortError('stopSignal fired', { cause: stopSignal!.reason }))),
  ];
  try {
    const source = await task.start(results, connection);
    await runEngine(source, results, { ...connection, stopSignal: spending.signal }, stop);
    // After a stop, reading on fills in the rows that the journal has.
    while (journal?.isReadable && (await source()));
  } finally {
    for (const stopWatching of watches) stopWatching();
  }

  const isAborted = signal?.aborted && !results.isComplete;
  const failure = stopReason ?? results.lastLoss;
  if (failure && !isAborted && !(failure instanceof AbortError) && !results.hasAnswers) throw failure;
  // Each row that is left keeps its own last error, and one that has none was never sent.
  const error = stopReason && (stopReason.notSent ? stopReason : notSent(stopReason));
  if (error) await results.slices.each(task.size, (at) => results.write(at, results.rows[at] ?? { error }));
  await results.checkpoint();

  const answer = task.shape?.(results.rows) ?? results.rows;
  if (isAborted) throw Object.assign(abortError(signal), { partial: answer });
  if (journal?.failure) throw new JournalError(journal.failure.cause, answer);
  return answer;
}
