import { NetworkError } from '../errors.js';
import type { Outcome } from './attempt.js';
import { awakeTime, backOff, now, sleep } from './clock.js';
import { classify, type Fault, notSent } from './fault.js';
import type { Lane } from './lane.js';
import type { Queue } from './queue.js';
import { PRIORITY, type Reply, type Settings } from './types.js';

/** A call that is refused more often than this backs off between its tries, so that it starves nobody. */
const REFUSALS_IN_PLACE = 2;
const LONGEST_BACKOFF = 3000;
/** Refusals come back sooner than answers, so a dropped call waits a little for the others of its burst. */
const BURST_WAIT = { polls: 10, ms: 100 };

/** A gateway's 429 can lack CORS headers, and a browser then shows it as a network failure among successes. */
async function mayHideRefusal(fault: Fault, lane: Lane, signal: AbortSignal): Promise<boolean> {
  const isOffline = globalThis.navigator?.onLine === false;
  if (!(fault instanceof NetworkError) || lane.isCrossOrigin === false || isOffline) return false;
  for (let poll = 0; poll < BURST_WAIT.polls && lane.inFlight && !lane.hasPassedLately; poll++) {
    await sleep(BURST_WAIT.ms, signal).catch(() => {});
  }
  return !!lane.isCrossOrigin && lane.hasPassedLately;
}

/**
 * Makes each attempt wait its turn, and queues it again while the server refuses the rate.
 * The call keeps its place for as long as the function that this gives is used. `signal` ends a wait.
 */
export function limit(
  attempt: () => Promise<Outcome>,
  settings: Settings & { queue: Queue },
  product: string,
  signal: AbortSignal,
): () => Promise<Reply> {
  const { queue, patience } = settings;
  const ticket = queue.ticketFor(settings, product);
  const { lane } = ticket;
  let refusals = 0;
  let givesUpAt = Infinity;
  let lastFault: Fault | undefined;

  function slowDown(refusal: Fault, startedAt: number): void {
    refusals++;
    lane.noteRefusal(refusal, { startedAt, isRepeated: refusals > REFUSALS_IN_PLACE }, patience);
    if (lane.exhaustedBy) queue.advance();
    // The first refusal may only have sent it to the back of a long queue, so its own patience starts at the second.
    if (refusals === 2) givesUpAt = awakeTime() + patience;
  }

  async function waitOut(refusal: Fault): Promise<void> {
    const patienceLeft = givesUpAt - awakeTime();
    if (lane.exhaustedBy || patienceLeft <= (refusal.retryAfter ?? 0))
      throw classify(refusal, { kind: 'rate' });
    if (refusals <= REFUSALS_IN_PLACE) return;
    const wait = lane.readyAt - now() + backOff(refusals - REFUSALS_IN_PLACE, LONGEST_BACKOFF);
    await sleep(Math.min(wait, patienceLeft), signal);
  }

  return async () => {
    for (;;) {
      const exhaustedBy = await queue.waitForTurn(ticket, signal);
      if (exhaustedBy) throw lastFault ? classify(lastFault, { kind: 'rate' }) : notSent(exhaustedBy);
      const startedAt = now();
      lane.inFlight++;
      const { reply, fault } = await attempt().finally(() => lane.inFlight--);
      if (reply) lane.isCrossOrigin = reply.response.type === 'cors';
      if (reply && !/rate|transient|account|quota/.test(fault?.kind ?? '')) lane.notePass(startedAt);
      if (!fault) return reply!;
      lastFault = fault;
      if (fault.retryAfter! > patience) throw fault;
      if (fault.retryAfter) lane.holdFor(fault.retryAfter);
      if (fault.kind !== 'rate' && !(await mayHideRefusal(fault, lane, signal))) throw fault;
      slowDown(fault, startedAt);
      // A drop may also be a lost answer that was billed, so only bulk work itself, which counts those, sends it again.
      if (fault.kind !== 'rate' && settings.priority === PRIORITY.bulk) throw fault;
      await waitOut(fault);
    }
  };
}
