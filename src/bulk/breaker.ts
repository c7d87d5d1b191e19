import { awakeTime } from '../transport/clock.js';

/** Each may have been billed, as nothing tells a lost request from a lost answer. */
const MOST_FAILURES = 15;
/** The waits between probes grow from about this. */
const FIRST_WAIT = 300;

/** Counts the requests that have failed since the last row arrived, and spreads those that are left over `patience`. */
export class Breaker {
  /** While it is open, one request at a time probes whether rows come again. */
  isOpen = false;
  lastError: unknown;
  /** How many requests have brought rows. */
  passes = 0;
  /** The numbers of the requests, in the order in which they left. */
  #failed: number[] = [];
  #openedAt = 0;
  #probedAt = 0;
  readonly #patience: number;

  constructor(patience: number) {
    this.#patience = patience;
  }

  get failures(): number {
    return this.#failed.length;
  }

  /** The last probe is the one that leaves when patience has run out. */
  get isSpent(): boolean {
    return this.failures >= MOST_FAILURES || this.#probedAt - this.#openedAt >= this.#patience;
  }

  /** A failure can overtake the rows of an earlier request, and then it still counts. */
  notePass(request: number): void {
    this.passes++;
    this.isOpen = false;
    this.#failed = this.#failed.filter((other) => other > request);
  }

  noteFailure(request: number, error: unknown): void {
    if (!this.isOpen) [this.#openedAt, this.#probedAt] = [awakeTime(), -Infinity];
    this.isOpen = true;
    this.#failed.push(request);
    this.lastError = error;
  }

  noteProbe(): void {
    this.#probedAt = awakeTime();
  }

  /** Each probe is later than the one before by the same factor, so a short outage costs a short wait. */
  waitBeforeProbe(triesLeft: number): number {
    const elapsed = awakeTime() - this.#openedAt;
    const from = Math.min(Math.max(elapsed, FIRST_WAIT), this.#patience);
    const probesLeft = Math.min(triesLeft, MOST_FAILURES - this.failures);
    return from && from * (this.#patience / from) ** (1 / probesLeft) - elapsed;
  }
}
