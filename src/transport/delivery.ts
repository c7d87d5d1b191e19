import { type ApiError, NetworkError, TimeoutError } from '../errors.js';
import { onAbort } from './abort.js';
import { attempt } from './attempt.js';
import { awakeTime, backOff, now, sleep } from './clock.js';
import type { Setback } from './lane.js';
import type { Queue, Ticket } from './queue.js';
import { errorOf, parse, retryAfter } from './reply.js';
import { type Message, type Outgoing, PRIORITY, type Reply, type Settings } from './types.js';
import { blameOf, judged } from './verdict.js';

/** A call that is refused more often than this steps aside between its tries, so that it starves nobody. */
const REFUSALS_IN_PLACE = 2;
const LONGEST_STEP_ASIDE = 3000;
/** How long a dropped call with no retry left waits to hear whether others of its burst pass. */
const HEARING = { polls: 10, ms: 100 };
/** A request that has been out for longer may have stalled. */
const JOINABLE_FOR = 1000;

/** Attempts one request, each time in its turn, until it has an outcome that another try would not change. */
export class Delivery {
  /** Until when an identical call may share this one's reply. */
  joinableUntil = Infinity;
  readonly controller = new AbortController();
  readonly #ticket: Ticket;
  #retriesUsed = 0;
  #refusals = 0;
  #denials = 0;
  #givesUpAt = Infinity;
  #isUnderWay = false;
  readonly #connection: Settings & { queue: Queue };
  readonly #outgoing: Outgoing;

  constructor(connection: Settings & { queue: Queue }, outgoing: Outgoing) {
    this.#connection = connection;
    this.#outgoing = outgoing;
    this.#ticket = connection.queue.ticketFor(connection, outgoing.product);
  }

  async run(message: Message): Promise<Reply> {
    const { queue, stopSignal, key } = this.#connection;
    const { lane } = this.#ticket;
    const stopListening = onAbort(stopSignal, () => this.#isUnderWay || this.controller.abort());
    try {
      for (;;) {
        const hopeless = await queue.waitForTurn(this.#ticket, this.controller.signal);
        if (hopeless) throw hopeless;
        const startedAt = now();
        this.joinableUntil = Math.min(this.joinableUntil, startedAt + JOINABLE_FOR);
        const outcome = await this.#attempt(message);
        const reply = outcome instanceof Error ? undefined : outcome;
        if (reply) lane.isCrossOrigin = reply.response.type === 'cors';
        if (reply && reply.status < 300) {
          lane.notePass(startedAt);
          return reply;
        }
        this.joinableUntil = 0;
        const error = reply ? errorOf(parse(reply), reply, key) : (outcome as Error);
        judged(error, this.#outgoing.isTooLarge);
        if (!(await this.#goesOn({ error, startedAt, retryAfter: reply && retryAfter(reply) }))) throw error;
      }
    } finally {
      stopListening();
    }
  }

  async #attempt(message: Message): Promise<Reply | Error> {
    this.#ticket.lane.underWay++;
    this.#isUnderWay = true;
    try {
      return await attempt(this.#connection, message, this.controller);
    } finally {
      this.#ticket.lane.underWay--;
      this.#isUnderWay = false;
      if (this.#connection.stopSignal?.aborted) this.controller.abort();
    }
  }

  async #goesOn(setback: Setback): Promise<boolean> {
    const { error } = setback;
    const { headers, patience } = this.#connection;
    if (error instanceof TimeoutError || setback.retryAfter! > patience) return false;
    if (error instanceof NetworkError && (await this.#mayHideRefusal())) {
      if (!this.#isBulk) return this.#bearRefusal(setback);
      // It may also be a lost answer that was billed, so only the engine, which counts those, sends it again.
      this.#slowLane(setback);
    }
    switch (blameOf(error)) {
      case 'rate':
        return this.#bearRefusal(setback);
      case 'moment':
        return this.#waitToRetry(setback.retryAfter ?? 0);
      case 'account':
        // A proxy's token may have expired on the way, and the function then gives a new one.
        return (error as ApiError).status === 401 && typeof headers === 'function' && !this.#denials++;
      default:
        if (!(error instanceof NetworkError)) this.#ticket.lane.notePass(setback.startedAt);
        return false;
    }
  }

  get #isBulk(): boolean {
    return this.#connection.priority === PRIORITY.bulk;
  }

  get #mayRetry(): boolean {
    return !this.#isBulk && this.#retriesUsed < this.#connection.retries;
  }

  /** A gateway's 429 can lack CORS headers, and a browser then shows it as a network failure among successes. */
  async #mayHideRefusal(): Promise<boolean> {
    const { lane } = this.#ticket;
    if (lane.isCrossOrigin === false || globalThis.navigator?.onLine === false) return false;
    // Refusals come back sooner than answers.
    const isWorthHearing = () => !lane.hasPassedLately && lane.underWay > 0 && !this.#mayRetry;
    for (let poll = 0; poll < HEARING.polls && isWorthHearing(); poll++) {
      await sleep(HEARING.ms, this.controller.signal);
    }
    return !!lane.isCrossOrigin && lane.hasPassedLately;
  }

  #slowLane(setback: Setback): void {
    const { lane } = this.#ticket;
    this.#refusals++;
    lane.noteRefusal(setback, this.#refusals > REFUSALS_IN_PLACE, this.#connection.patience);
    if (lane.exhaustedBy) this.#connection.queue.advance();
  }

  async #bearRefusal(setback: Setback): Promise<boolean> {
    const { lane } = this.#ticket;
    this.#slowLane(setback);
    // The first refusal may only have sent it to the back of a long queue, so its own patience starts at the second.
    if (this.#refusals === 2) this.#givesUpAt = awakeTime() + this.#connection.patience;
    const patienceLeft = this.#givesUpAt - awakeTime();
    if (lane.exhaustedBy || patienceLeft <= (setback.retryAfter ?? 0)) return false;
    if (this.#refusals <= REFUSALS_IN_PLACE) return true;
    const stepAside = lane.readyAt - now() + backOff(this.#refusals - REFUSALS_IN_PLACE, LONGEST_STEP_ASIDE);
    await sleep(Math.min(stepAside, patienceLeft), this.controller.signal);
    return true;
  }

  async #waitToRetry(asked: number): Promise<boolean> {
    const mayRetry = this.#mayRetry;
    if (mayRetry) await sleep(Math.max(asked, backOff(this.#retriesUsed++)), this.controller.signal);
    // The engine tries again, and must not do so sooner than the server asked.
    else if (asked && this.#isBulk) await sleep(asked, this.controller.signal);
    return mayRetry;
  }
}
