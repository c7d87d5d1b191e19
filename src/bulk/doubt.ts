import { awakeTime, backOff } from '../transport/clock.js';
import type { Fault } from '../transport/fault.js';
import { FULL_SIZE } from './work.js';

/** Five full requests and a hundred probes. Each row may have been billed, as a lost answer looks like a lost request. */
const MOST_WASTED = 6 * FULL_SIZE;
/** A whole chunk serves as a probe only within this waste. */
const MOST_WASTED_ON_RETRIES = 3 * FULL_SIZE;
/** So many probes in a row must fail in a way that no row could have caused, before the server counts as dead. */
const PROBES_OF_A_DEAD_SERVER = 4;
/** A server that has never answered is not in an outage, so there is little to wait for. */
const SHORT_PATIENCE = 3000;
/** How many probes go within patience. Looking for a good row among bad ones takes more than waiting out an outage. */
const PROBES = { outage: 12, badRows: 100 };

/** A request has brought no row, and no probe has passed since. Is the server down, or are the rows bad? */
export class Doubt {
  probes = 0;
  /** How many probes failed in a way that their row could have caused. */
  suspects = 0;
  lastFault!: Fault;
  #wasted = 0;
  #serverFailuresInARow = 0;
  /** Patience counts from the first probe, once the other requests have ended. */
  #endsAt = Infinity;
  /** Whether the last probe left after patience had run out. */
  #isOverdue = false;

  get isServerDead(): boolean {
    const isDown = this.#isOverdue && this.#serverFailuresInARow >= PROBES_OF_A_DEAD_SERVER;
    return isDown || this.#wasted >= MOST_WASTED;
  }

  get largestProbe(): number {
    return Math.max(1, MOST_WASTED_ON_RETRIES - this.#wasted);
  }

  /** Tells whether this probe leaves after patience has run out. */
  noteProbe(): boolean {
    return (this.#isOverdue = awakeTime() >= this.#endsAt);
  }

  noteFailure(fault: Fault, size: number, isProbe: boolean, isSuspect: boolean): void {
    this.lastFault = fault;
    this.#wasted += size;
    if (!isProbe) return;
    this.probes++;
    if (isSuspect) this.suspects++;
    this.#serverFailuresInARow = isSuspect ? 0 : this.#serverFailuresInARow + 1;
  }

  /** The waits grow, but the probes must last until patience ends, and one must leave just then. */
  waitBeforeProbe(patience: number, hasEverAnswered: boolean, hasFreshRows: boolean): number {
    if (!this.probes) {
      this.#endsAt = awakeTime() + (hasEverAnswered ? patience : Math.min(patience, SHORT_PATIENCE));
    }
    const left = Math.max(0, this.#endsAt - awakeTime());
    const isSearching = this.suspects && !this.#serverFailuresInARow && hasFreshRows;
    const longest = patience / (isSearching ? PROBES.badRows : PROBES.outage);
    return Math.max(Math.min(backOff(this.probes, Infinity), longest, left), this.lastFault.retryAfter ?? 0);
  }
}
