import { NetworkError } from '../errors.js';
import { attempt } from './attempt.js';
import { backOff, now, sleep } from './clock.js';
import type { Queue, Ticket } from './queue.js';
import type { Message, Outcome, Outgoing, Reply, Settings } from './types.js';
import { judge, retryAfter, type Verdict } from './verdict.js';

/** A call that is refused more often than this steps aside between its tries, so that it starves nobody. */
const REFUSALS_IN_PLACE = 2;
const LONGEST_STEP_ASIDE = 3000;
/** How long a dropped call with no retry left waits to hear whether others of its burst pass. */
const HEARING = { polls: 10, ms: 100 };

const askedWait = (outcome: Outcome) =>
  outcome instanceof NetworkError ? undefined : retryAfter(outcome.response);

/** Attempts one request, each time in its turn, until it has an outcome that another try would not change. */
export class Delivery {
  readonly #ticket: Ticket;
  #retriesUsed = 0;
  #refusals = 0;
  #givesUpAt = Infinity;
  readonly #settings: Settings;
  readonly #queue: Queue;
  readonly #outgoing: Outgoing;
  readonly #controller: AbortController;

  constructor(settings: Settings, queue: Queue, outgoing: Outgoing, controller: AbortController) {
    this.#settings = settings;
    this.#queue = queue;
    this.#outgoing = outgoing;
    this.#controller = controller;
    this.#ticket = queue.ticketFor(settings, outgoing.product);
  }

  async run(message: Message): Promise<Reply> {
    const outcome = await this.#lastOutcome(message);
    if (outcome instanceof NetworkError) throw outcome;
    return outcome;
  }

  async #lastOutcome(message: Message): Promise<Outcome> {
    const { lane } = this.#ticket;
    for (;;) {
      const hopeless = await this.#queue.waitForTurn(this.#ticket, this.#controller.signal);
      if (hopeless) return hopeless;
      const startedAt = now();
      const outcome = await this.#attempt(message);
      switch (
        outcome instanceof NetworkError ? await this.#judgeDrop() : judge(outcome.status, outcome.text)
      ) {
        case 'done':
        case 'final':
          lane.notePass(startedAt);
          return outcome;
        case 'denied':
        case 'noQuota':
          return outcome;
        case 'refused':
          if (!this.#bearRefusal(outcome, startedAt)) return outcome;
          break;
        case 'mayPass':
          if (!(await this.#waitToRetry(outcome))) return outcome;
      }
    }
  }

  async #attempt(message: Message): Promise<Outcome> {
    const { lane } = this.#ticket;
    lane.underWay++;
    try {
      return await attempt(this.#settings, message, this.#controller);
    } finally {
      lane.underWay--;
    }
  }

  /** A gateway's 429 can lack CORS headers, and a browser then shows it as a network failure among successes. */
  async #judgeDrop(): Promise<Verdict> {
    const { lane } = this.#ticket;
    // Refusals come back sooner than answers.
    const isWorthHearing = () => !lane.hasPassedLately && lane.underWay > 0 && !this.#mayRetry(0);
    for (let poll = 0; poll < HEARING.polls && isWorthHearing(); poll++) {
      await sleep(HEARING.ms, this.#controller.signal);
    }
    return lane.hasPassedLately ? 'refused' : 'mayPass';
  }

  /** Tells the lane of a refusal. Gives whether the call goes on. */
  #bearRefusal(outcome: Outcome, startedAt: number): boolean {
    const { patience } = this.#settings;
    const { lane } = this.#ticket;
    const asked = askedWait(outcome);
    if (asked !== undefined && asked > patience) return false;

    this.#refusals++;
    const isRepeated = this.#refusals > REFUSALS_IN_PLACE;
    lane.noteRefusal({ outcome, startedAt, retryAfter: asked, isRepeated }, patience);
    // The first refusal may only have sent it to the back of a long queue, so its own patience starts at the second.
    if (this.#refusals === 2) this.#givesUpAt = now() + patience;
    if (lane.exhaustedBy || now() + (asked ?? 0) >= this.#givesUpAt) return false;

    if (isRepeated) {
      const stepAside = backOff(this.#refusals - REFUSALS_IN_PLACE, LONGEST_STEP_ASIDE);
      this.#ticket.notBefore = Math.min(lane.readyAt + stepAside, this.#givesUpAt);
    }
    return true;
  }

  #mayRetry(status: number): boolean {
    return this.#retriesUsed < this.#settings.retries && !this.#outgoing.isFinal?.(status);
  }

  /** Gives whether the call goes on. */
  async #waitToRetry(outcome: Outcome): Promise<boolean> {
    const asked = askedWait(outcome) ?? 0;
    const status = outcome instanceof NetworkError ? 0 : outcome.status;
    if (!this.#mayRetry(status) || asked > this.#settings.patience) return false;
    await sleep(Math.max(asked, backOff(this.#retriesUsed++)), this.#controller.signal);
    return true;
  }
}
