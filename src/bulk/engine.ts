// Sends the chunks of bulk work. docs/architecture.md explains how this keeps the promises of docs/bulk.md.
import { AbortError, type Failure } from '../errors.js';
import { backOff, now, sleep } from '../transport/clock.js';
import type { Fault } from '../transport/fault.js';
import type { Connection } from '../transport/send.js';
import { errorIn } from './answers.js';
import { Backlog, type Entry } from './backlog.js';
import { type Circumstances, decide, isRowsAnswer, isSizeRefusal, mayBeRowsFault } from './decide.js';
import { Doubt } from './doubt.js';
import type { Results } from './results.js';
import type { Source } from './work.js';

/** TomTom's usual limit a second. More at once would only be refused. */
const AT_ONCE = 5;

export async function runEngine(
  source: Source,
  results: Results,
  connection: Connection & { stopSignal: AbortSignal },
  stop: (reason: Failure) => void,
): Promise<void> {
  const { stopSignal, patience, retries } = connection;
  const backlog = new Backlog(source);
  let doubt: Doubt | undefined;
  let hasEverPassed = false;
  /** Probes do not count: they show that the server is up, and not that it takes whole chunks. */
  let lastPassAt = -Infinity;

  async function takeProbe(from: Doubt): Promise<Entry | undefined> {
    const probe = backlog.takeRetry(from.largestProbe) ?? (await backlog.takeRow(2 ** from.suspects));
    if (!probe) return undefined;
    if (from.probes && hasEverPassed) results.listeners.pause(true);
    return { ...probe, dueAt: now() + from.waitBeforeProbe(patience, hasEverPassed, backlog.hasFreshRows) };
  }

  async function send(entry: Entry, isProbe: boolean): Promise<void> {
    const { chunk, dueAt = 0 } = entry;
    if (dueAt > now()) await sleep(dueAt - now(), stopSignal).catch(() => {});
    if (stopSignal.aborted) return;
    entry.firstSentAt ??= now();
    const isLate = isProbe && doubt!.noteProbe();
    const outcome = await chunk.send(connection).catch((fault: Fault) => fault);
    if (outcome instanceof AbortError) {
      // After `signal` nobody knows whether it had left. A stop ends only what had not.
      if (connection.signal?.aborted) for (const item of chunk.items()) results.noteError(item, outcome);
    } else if (!Array.isArray(outcome) && outcome.notSent) stop(outcome);
    else await settle(entry, outcome, judge(entry, outcome, isProbe, isLate));
    if (doubt?.isServerDead) stop(doubt.lastFault);
  }

  /** Learns about the server from an outcome, and gives the circumstances in which its failures are decided. */
  function judge(entry: Entry, outcome: unknown[] | Fault, isProbe: boolean, isLate: boolean): Circumstances {
    const { chunk, failures, strikes } = entry;
    const isInReply = Array.isArray(outcome);
    const canSplit = !isInReply && chunk.halves().length > 0;
    const faults = isInReply ? outcome.map(errorIn) : [outcome];
    const hasPassed = isInReply && faults.some((fault) => !fault || isRowsAnswer(fault));
    const isSuspect = !hasPassed && !canSplit && mayBeRowsFault(faults[0]!, isInReply);
    // Rows that have failed by themselves before are no sign of an outage when they fail again.
    const isRepeat = !isProbe && strikes > 0 && (isSuspect || isInReply);

    if (hasPassed) notePass(chunk.size, isProbe);
    else if (!isRepeat) (doubt ??= new Doubt()).noteFailure(faults[0]!, chunk.size, isProbe, isSuspect);
    if (hasPassed || isRepeat || isSuspect) entry.strikes++;
    const isLastTry = isSuspect && isLate;
    const isServerUp = hasPassed || isRepeat || isLastTry;
    const haveOthersPassed = lastPassAt > entry.firstSentAt!;
    const retriesLeft = isLastTry ? 0 : retries - strikes;
    return { ...chunk, isInReply, canSplit, failures, haveOthersPassed, isServerUp, retriesLeft, patience };
  }

  function notePass(size: number, isProbe: boolean): void {
    hasEverPassed = true;
    if (isProbe) {
      doubt = undefined;
      results.listeners.pause(false);
    } else {
      lastPassAt = now();
      backlog.notePass(size);
    }
  }

  /** Writes each row that is final, and queues the others again. */
  async function settle(entry: Entry, outcome: unknown[] | Fault, circumstances: Circumstances) {
    const { chunk, failures } = entry;
    const { isInReply } = circumstances;
    let forTheRest;
    results.hasAnswers ||= isInReply;
    for (const [at, item] of chunk.items().entries()) {
      if (results.slices.needsRest) await results.slices.rest();
      const row = Array.isArray(outcome) ? outcome[at] : { error: outcome };
      const error = errorIn(row);
      const decision = error && decide(error, circumstances);
      if (decision === 'stop') stop(error!);
      if (!error || decision === 'fail') await results.settle(item, row, isInReply);
      else if (decision !== 'shrink' || !isSizeRefusal(error, circumstances)) results.noteError(item, error);
      if (error && decision !== 'fail') forTheRest = decision;
    }
    const next = { ...entry, failures: failures + 1, dueAt: undefined };
    if (forTheRest === 'shrink') backlog.noteTooLarge(chunk.size);
    if (forTheRest === 'shrink' || forTheRest === 'split') backlog.put(next, chunk.halves());
    const dueAt = now() + backOff(Math.min(failures, 2));
    if (forTheRest === 'retry') backlog.put({ ...next, dueAt }, isInReply ? chunk.remainder() : [chunk]);
  }

  const running = new Set<Promise<unknown>>();
  for (;;) {
    // Taken first: a request that ends while the next chunk is looked for may have left more to do.
    const others = Array.from(running);
    const isProbe = !!doubt;
    const hasRoom = others.length < (isProbe ? 1 : AT_ONCE) && !stopSignal.aborted;
    const entry = hasRoom && (await (doubt ? takeProbe(doubt) : backlog.take()));
    if (entry) {
      // Its place is taken until the journal has its rows, so a slow store cannot fall behind.
      const sending = send(entry, isProbe).then(() => results.checkpoint());
      const place: Promise<unknown> = sending.then(() => running.delete(place));
      running.add(place);
    } else if (others.length) await Promise.race(others);
    else return results.listeners.pause(false);
  }
}
