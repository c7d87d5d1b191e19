import { NetworkError } from '../errors.js';
import { onAbort } from './abort.js';
import { attempt } from './attempt.js';
import { awakeTime, backOff, now, sleep } from './clock.js';
import type { Queue, Ticket } from './queue.js';
import { type Message, type Outcome, type Outgoing, PRIORITY, type Reply, type Settings } from './types.js';
import { judge, retryAfter, type Verdict } from './verdict.js';

/** A call that is refused more often than this steps aside between its tries, so that it starves nobody. */
const REFUSALS_IN_PLACE = 2;
const LONGEST_STEP_ASIDE = 3000;
/** How long a dropped call with no retry left waits to hear whether others of its burst pass. */
const HEARING = { polls: 10, ms: 100 };

const statusOf = (outcome: Outcome) => (outcome instanceof NetworkError ? 0 : outcome.status);

/** Attempts one request, each time in its turn, until it has an outcome that another try would not change. */
export class Delivery {
  readonly #ticket: Ticket;
  #retriesUsed = 0;
  #refusals = 0;
  #denials = 0;
  #givesUpAt = Infinity;
  #isUnderWay = false;
  readonly #connection: Settings & { queue: Queue };
  readonly #outgoing: Outgoing;
  readonly #controller: AbortController;

  constructor(connection: Settings & { queue: Queue }, outgoing: Outgoing, controller: AbortController) {
    this.#connection = connection;
    this.#outgoing = outgoing;
    this.#controller = controller;
    this.#ticket = connection.queue.ticketFor(connection, outgoing.product);
  }

  async run(message: Message): Promise<Reply> {
    const { queue, stopSignal } = this.#connection;
    const stopListening = onAbort(stopSignal, () => this.#isUnderWay || this.#controller.abort());
    try {
      for (;;) {
        const hopeless = await queue.waitForTurn(this.#ticket, this.#controller.signal);
        const startedAt = now();
        const outcome = hopeless ?? (await this.#attempt(message));
        if (!hopeless && (await this.#goesOn(outcome, startedAt))) continue;
        if (outcome instanceof NetworkError) throw outcome;
        return outcome;
      }
    } finally {
      stopListening();
    }
  }

  async #attempt(message: Message): Promise<Outcome> {
    this.#ticket.lane.underWay++;
    this.#isUnderWay = true;
    try {
      return await attempt(this.#connection, message, this.#controller);
    } finally {
      this.#ticket.lane.underWay--;
      this.#isUnderWay = false;
      if (this.#connection.stopSignal?.aborted) this.#controller.abort();
    }
  }

  async #goesOn(outcome: Outcome, startedAt: number): Promise<boolean> {
    switch (outcome instanceof NetworkError ? await this.#judgeDrop() : judge(outcome.status, outcome.text)) {
      case 'done':
      case 'final':
        this.#ticket.lane.notePass(startedAt);
        return false;
      case 'noQuota':
        return false;
      case 'denied':
        // A proxy's token may have expired on the way, and the function then gives a new one.
        this.#denials++;
        return (
          statusOf(outcome) === 401 && typeof this.#connection.headers === 'function' && this.#denials < 2
        );
      case 'refused':
        return this.#bearRefusal(outcome, startedAt);
      case 'mayPass':
        return this.#waitToRetry(outcome);
    }
  }

  /** A gateway's 429 can lack CORS headers, and a browser then shows it as a network failure among successes. */
  async #judgeDrop(): Promise<Verdict> {
    const { lane } = this.#ticket;
    // If it was a lost answer instead, bulk work pays for a hundred rows with each try.
    const isTooCostly = this.#connection.priority === PRIORITY.bulk && this.#refusals >= REFUSALS_IN_PLACE;
    if (isTooCostly || globalThis.navigator?.onLine === false) return 'mayPass';
    // Refusals come back sooner than answers.
    const isWorthHearing = () => !lane.hasPassedLately && lane.underWay > 0 && !this.#mayRetry(0);
    for (let poll = 0; poll < HEARING.polls && isWorthHearing(); poll++) {
      await sleep(HEARING.ms, this.#controller.signal);
    }
    return lane.hasPassedLately ? 'refused' : 'mayPass';
  }

  async #bearRefusal(outcome: Outcome, startedAt: number): Promise<boolean> {
    const { patience, queue } = this.#connection;
    const { lane } = this.#ticket;
    const asked = retryAfter(outcome);
    if (asked !== undefined && asked > patience) return false;

    this.#refusals++;
    const isRepeated = this.#refusals > REFUSALS_IN_PLACE;
    lane.noteRefusal({ outcome, startedAt, retryAfter: asked, isRepeated }, patience);
    if (lane.exhaustedBy) queue.advance();
    // The first refusal may only have sent it to the back of a long queue, so its own patience starts at the second.
    if (this.#refusals === 2) this.#givesUpAt = awakeTime() + patience;
    const patienceLeft = this.#givesUpAt - awakeTime();
    if (lane.exhaustedBy || patienceLeft <= (asked ?? 0)) return false;
    if (!isRepeated) return true;
    const stepAside = lane.readyAt - now() + backOff(this.#refusals - REFUSALS_IN_PLACE, LONGEST_STEP_ASIDE);
    await sleep(Math.min(stepAside, patienceLeft), this.#controller.signal);
    return true;
  }

  #mayRetry(status: number): boolean {
    return this.#retriesUsed < this.#connection.retries && !this.#outgoing.isFinal?.(status);
  }

  async #waitToRetry(outcome: Outcome): Promise<boolean> {
    const asked = retryAfter(outcome) ?? 0;
    if (!this.#mayRetry(statusOf(outcome)) || asked > this.#connection.patience) return false;
    await sleep(Math.max(asked, backOff(this.#retriesUsed++)), this.#controller.signal);
    return true;
  }
}
