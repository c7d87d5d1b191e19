import { now, sleep } from './clock.js';
import { Lane } from './lane.js';
import type { Outcome, Settings } from './types.js';
import { hostOf } from './url.js';

/** A waiting call looks at least this often, in case those before it have gone. */
const LONGEST_NAP = 1000;
/** A call that wakes this much too late has lost its timer, and holds nobody up. */
const OVERSLEPT = 500;
/** With `rateLimit` no refusal is wanted, so calls go a tenth slower than it. */
const SAFE_SECOND = 1100;
const IDLE_LANES_KEPT = 100;

/** A call's place in the queue, which it keeps through refusals and retries. */
export interface Ticket {
  lane: Lane;
  priority: number;
  number: number;
  /** The ms that `rateLimit` wants between calls, or 0. */
  spacing: number;
  /** Until then it lets others go first. */
  notBefore: number;
  wakesAt: number;
}

const goesBefore = (one: Ticket, other: Ticket) =>
  one.priority === other.priority ? one.number < other.number : one.priority < other.priority;

/**
 * The calls that wait for one API, in all its lanes. Cloudflare Workers ends a request's timers with it,
 * so nobody is woken by another: each call works out when its turn will come, and sleeps on its own timer.
 */
export class Queue {
  readonly #lanes = new Map<string, Lane>();
  readonly #waiting = new Set<Ticket>();
  #ticketsGiven = 0;
  #lastStartAt = -Infinity;

  ticketFor({ baseUrl, key, priority, rateLimit }: Settings, product: string): Ticket {
    return {
      lane: this.#lane(`${hostOf(baseUrl)} ${product} ${key}`),
      priority,
      number: this.#ticketsGiven++,
      spacing: rateLimit ? SAFE_SECOND / rateLimit : 0,
      notBefore: 0,
      wakesAt: 0,
    };
  }

  /** Waits until the call may leave. If the lane's patience runs out meanwhile, gives the refusal to fail with. */
  async waitForTurn(ticket: Ticket, signal: AbortSignal): Promise<Outcome | undefined> {
    const { lane } = ticket;
    const exhaustedBefore = lane.exhaustedBy;
    try {
      for (let nap = this.#napFor(ticket); nap > 0; nap = this.#napFor(ticket)) {
        ticket.wakesAt = now() + nap;
        this.#waiting.add(ticket);
        await sleep(nap, signal);
        if (lane.exhaustedBy && lane.exhaustedBy !== exhaustedBefore) return lane.exhaustedBy;
      }
    } finally {
      this.#waiting.delete(ticket);
    }
    this.#lastStartAt = now();
    lane.noteStart();
    return undefined;
  }

  /** The ms until the ticket's turn, as far as can be told now. */
  #napFor(ticket: Ticket): number {
    const { lane, spacing, notBefore } = ticket;
    const time = now();
    const earliest = Math.max(time, notBefore, lane.readyAt, this.#lastStartAt + spacing);
    const gap = Math.max(lane.gap, spacing);
    let nap = earliest - time;
    for (const other of this.#waiting) {
      if (!gap || nap >= LONGEST_NAP) break;
      if (time - other.wakesAt > OVERSLEPT) this.#waiting.delete(other);
      else if (!goesBefore(other, ticket) || other.notBefore > earliest) continue;
      else if (other.lane === lane) nap += gap;
      else if (spacing && other.lane.readyAt <= earliest) nap += spacing;
    }
    return Math.min(nap, LONGEST_NAP);
  }

  #lane(id: string): Lane {
    const known = this.#lanes.get(id);
    if (known) return known;
    // A server may see a new key with each customer.
    if (this.#lanes.size >= IDLE_LANES_KEPT) {
      for (const [otherId, other] of this.#lanes) if (other.isIdle) this.#lanes.delete(otherId);
    }
    const lane = new Lane();
    this.#lanes.set(id, lane);
    return lane;
  }
}
