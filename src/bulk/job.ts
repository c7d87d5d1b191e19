import { AbortError, JournalError } from '../errors.js';
import { abortError, onAbort } from '../transport/abort.js';
import type { Connection } from '../transport/send.js';
import { Brake } from './brake.js';
import { Engine } from './engine.js';
import { Journal } from './journal.js';
import { Ledger } from './ledger.js';
import { Listeners } from './listeners.js';
import type { BulkValues } from './options.js';
import type { Task } from './work.js';

/** Makes a call of bulk work. */
export function bulkJob<Answer>(task: Task<Ledger>, values: BulkValues) {
  return {
    requests: () => task.requests((index) => !!task.earlier?.(index)),
    run: (connection: Connection) => run(task, values, connection) as Promise<Answer>,
  };
}

/** Rejects only if it is aborted, if the journal fails, or if the server answered for no row. */
async function run(task: Task<Ledger>, values: BulkValues, connection: Connection): Promise<unknown> {
  const { signal, stopSignal } = values;
  const brake = new Brake();
  const listeners = new Listeners(values, task.placeOf?.bind(task));
  const journal = values.journal && new Journal(values.journal, { ...connection, stopSignal }, brake);
  const ledger = new Ledger(task.size, listeners, journal);

  // Before all else, so that an abort cannot cost what was paid for earlier.
  await ledger.slices.each(task.earlier ? task.size : 0, (index) => {
    const known = task.earlier!(index);
    if (known) ledger.write(index, ledger.admit(known.row));
  });

  const stopped = () => new AbortError('Not sent, because stopSignal fired', { cause: stopSignal!.reason });
  const watches = [
    onAbort(signal, () => brake.apply(abortError(signal!))),
    onAbort(stopSignal, () => brake.apply(stopped())),
  ];
  try {
    const work = await task.start(ledger, connection);
    // A request that can be held back is not shared with identical calls, so that is only asked for where needed.
    const billed = journal || stopSignal ? { ...connection, stopSignal: brake.signal } : connection;
    await new Engine({ work, ledger, brake, connection: billed }).run();
    if (journal && !journal.failure) await work.recallRest?.();
  } finally {
    for (const stopWatching of watches) stopWatching();
  }

  const abort = signal?.aborted && !ledger.isComplete ? abortError(signal) : undefined;
  const error = abort ?? brake.reason ?? ledger.lastLoss;
  if (error && !(error instanceof AbortError) && !ledger.hasAnswers) throw error;
  if (error) await ledger.slices.each(task.size, (index) => ledger.write(index, { error }));
  await ledger.checkpoint();

  const answer = task.shape?.(ledger.rows) ?? ledger.rows;
  // A new error, as the one inside `partial` would make it circular.
  if (abort) throw Object.assign(new AbortError(abort.message, { cause: abort.cause }), { partial: answer });
  if (journal?.failure) throw new JournalError(journal.failure.cause, answer);
  return answer;
}
