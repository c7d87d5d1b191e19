// Sends the chunks of bulk work. docs/architecture.md explains how this keeps the promises of docs/bulk.md.
import { AbortError, type Failure } from '../errors.js';
import { backOff, now, sleep } from '../transport/clock.js';
import type { Fault } from '../transport/fault.js';
import type { Connection } from '../transport/send.js';
import { errorIn } from './answers.js';
import { Backlog, type Entry } from './backlog.js';
import { ChunkSize } from './chunk-size.js';
import { type Decision, decide, isRowsAnswer, isSizeRefusal, mayBeRowsFault } from './decide.js';
import { Doubt } from './doubt.js';
import type { Results } from './results.js';
import type { Source } from './work.js';

/** TomTom's usual limit a second. More at once would only be refused. */
const AT_ONCE = 5;

interface Run {
  source: Source;
  results: Results;
  connection: Connection & { stopSignal: AbortSignal };
  stop(reason: Failure): void;
}

/** What came of one request. */
interface Outcome {
  /** For each item, a result or `{ error }`. Nothing, if the request failed as a whole. */
  rows?: unknown[];
  /** The request's, or else that of the first row which has no answer. */
  fault: Fault | undefined;
  hasPassed: boolean;
}

export class Engine {
  #doubt: Doubt | undefined;
  #hasEverAnswered = false;
  /** Probes do not count: they show that the server is up, and not that it takes whole chunks. */
  #lastPassAt = -Infinity;
  readonly #size = new ChunkSize();
  readonly #backlog: Backlog;
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
    this.#backlog = new Backlog(run.source);
  }

  async run(): Promise<void> {
    const { results, connection } = this.#run;
    const running = new Set<Promise<void>>();
    for (;;) {
      // Taken first: a request that ends while the next chunk is looked for may have left more to do.
      const others = Array.from(running);
      const doubt = this.#doubt;
      const hasRoom = others.length < (doubt ? 1 : AT_ONCE) && !connection.stopSignal.aborted;
      const entry = hasRoom && (await (doubt ? this.#takeProbe(doubt) : this.#backlog.take(this.#size.limit)));
      if (entry) {
        const sending = this.#send(entry, doubt).then(async () => {
          // Its place is taken until the journal has its rows, so a slow store cannot fall behind.
          await results.checkpoint();
          running.delete(sending);
        });
        running.add(sending);
      } else if (others.length) await Promise.race(others);
      else return results.listeners.pause(false);
    }
  }

  async #takeProbe(doubt: Doubt): Promise<Entry | undefined> {
    const { connection, results } = this.#run;
    const backlog = this.#backlog;
    const retry = backlog.takeRetry(Math.min(doubt.largestProbe, this.#size.limit));
    const probe = retry ?? (await backlog.takeRow(2 ** doubt.suspects));
    if (!probe) return undefined;
    if (doubt.probes && this.#hasEverAnswered) results.listeners.pause(true);
    const wait = doubt.waitBeforeProbe(connection.patience, this.#hasEverAnswered, backlog.hasFreshRows);
    return { ...probe, dueAt: now() + wait };
  }

  /** `doubt` is given for a probe. */
  async #send(entry: Entry, doubt: Doubt | undefined): Promise<void> {
    const { chunk, dueAt = 0 } = entry;
    const { connection, results } = this.#run;
    if (dueAt > now()) await sleep(dueAt - now(), connection.stopSignal).catch(() => {});
    if (connection.stopSignal.aborted) return;
    entry.firstSentAt ??= now();
    doubt?.noteProbe();

    const outcome = await chunk.send(connection).then(toOutcome, (fault: Fault) => ({ fault, hasPassed: false }));
    const { fault, hasPassed } = outcome;
    if (fault instanceof AbortError) {
      // After `signal` nobody knows whether it had left. A stop ends only what had not.
      if (connection.signal?.aborted) for (const item of chunk.items()) results.noteError(item, fault);
      return;
    }
    const isInReply = 'rows' in outcome;
    const isOfOneRow = isInReply || !chunk.halves().length;
    const isSuspect = !!fault && isOfOneRow && mayBeRowsFault(fault, isInReply);
    // Rows that have failed by themselves before are no sign of an outage when they fail again.
    const isRepeat = !doubt && entry.strikes > 0 && (isSuspect || isInReply);
    const isLastTry = isSuspect && !!doubt?.isOverdue;

    if (hasPassed) this.#notePass(entry, doubt);
    else if (!isRepeat) this.#noteFailure(fault!, entry, doubt, isSuspect);
    const decision = await this.#settle(entry, outcome, hasPassed || isRepeat || isLastTry, isLastTry);
    this.#requeue(entry, decision, hasPassed || isRepeat || isSuspect);
    if (this.#doubt?.isServerDead) this.#run.stop(this.#doubt.lastFault);
  }

  #notePass({ chunk }: Entry, doubt: Doubt | undefined): void {
    this.#hasEverAnswered = true;
    if (doubt) {
      this.#doubt = undefined;
      this.#run.results.listeners.pause(false);
    } else {
      this.#lastPassAt = now();
      this.#size.notePass(chunk.size);
    }
  }

  #noteFailure(fault: Fault, { chunk }: Entry, doubt: Doubt | undefined, isSuspect: boolean): void {
    this.#doubt ??= new Doubt();
    this.#doubt.noteFailure(fault, chunk.size);
    doubt?.noteFailedProbe(isSuspect);
  }

  /** Writes each row that is final. Gives what is to become of the others. */
  async #settle(entry: Entry, { rows, fault }: Outcome, isServerUp: boolean, isLastTry: boolean) {
    const { chunk, failures, strikes } = entry;
    const { connection, results } = this.#run;
    const circumstances = {
      isInReply: !!rows,
      canSplit: !rows && chunk.halves().length > 0,
      isBatch: !!chunk.isBatch,
      isPaidFor: !!chunk.isPaidFor,
      failures,
      haveOthersPassed: this.#lastPassAt > entry.firstSentAt!,
      isServerUp,
      retriesLeft: isLastTry ? 0 : connection.retries - strikes,
      patience: connection.patience,
    };
    let forTheRest: Decision | undefined;
    for (const [at, item] of chunk.items().entries()) {
      if (results.slices.needsRest) await results.slices.rest();
      const row = rows ? rows[at] : { error: fault };
      const error = errorIn(row);
      const decision = error && decide(error, circumstances);
      if (decision === 'stop') this.#run.stop(error!);
      if (!error || decision === 'fail') await results.settle(item, row, !!rows);
      else {
        forTheRest = decision;
        if (rows || !isSizeRefusal(error, circumstances.isBatch) || decision !== 'shrink') results.noteError(item, error);
      }
    }
    return forTheRest && (rows && forTheRest === 'retry' ? 'remainder' : forTheRest);
  }

  #requeue(entry: Entry, decision: Decision | 'remainder' | undefined, isStrike: boolean): void {
    const { chunk, failures, strikes } = entry;
    const next = { ...entry, failures: failures + 1, strikes: strikes + Number(isStrike), dueAt: undefined };
    const retry = { ...next, dueAt: now() + backOff(Math.min(failures, 2)) };
    if (decision === 'shrink') this.#size.noteTooLarge(chunk.size);
    if (decision === 'shrink' || decision === 'split') this.#backlog.put(next, chunk.halves());
    if (decision === 'retry') this.#backlog.put(retry, [chunk]);
    if (decision === 'remainder') this.#backlog.put(retry, chunk.remainder());
  }
}

function toOutcome(rows: unknown[]): Outcome {
  const faults = rows.map(errorIn).filter((fault) => fault && !isRowsAnswer(fault));
  return { rows, fault: faults[0], hasPassed: faults.length < rows.length };
}
