import { abortable, abortError } from './abort.js';
import { after, now } from './clock.js';
import type { Fault } from './fault.js';
import type { Lane } from './lane.js';
import { Lanes } from './lanes.js';
import type { Settings } from './types.js';

/** With `rateLimit` no refusal is wanted, so calls go a tenth slower than it. */
const SAFE_SECOND = 1100;

/** A call's place in the queue, which it keeps through refusals and retries. */
export interface Ticket {
  lane: Lane;
  /** The lowest goes first. */
  rank: number;
  /** The ms that `rateLimit` wants between calls, or 0. */
  spacing: number;
}

interface Waiter extends Ticket {
  signal: AbortSignal;
  /** A call that came after patience had run out still gets one try. */
  exhaustedBefore: Fault | undefined;
  release(exhaustedBy: Fault | undefined): void;
}

/** The calls that wait for one API. Each lane has a sorted line, and one timer serves the first of each. */
export class Queue {
  readonly lanes: Lanes;
  readonly #lines = new Map<Lane, Waiter[]>();
  #ticketsGiven = 0;
  #cancelTimer: (() => void) | undefined;

  constructor(lanes = new Lanes()) {
    this.lanes = lanes;
  }

  ticketFor(settings: Settings, product: string): Ticket {
    return {
      lane: this.lanes.of(settings, product),
      rank: settings.priority * 2 ** 50 + this.#ticketsGiven++,
      spacing: settings.rateLimit ? SAFE_SECOND / settings.rateLimit : 0,
    };
  }

  /** Waits until the call may leave. If the lane's patience runs out meanwhile, gives the refusal to fail with. */
  async waitForTurn(ticket: Ticket, signal: AbortSignal): Promise<Fault | undefined> {
    if (signal.aborted) throw abortError(signal);
    if (!this.#lines.size && this.#readyAt(ticket) <= now()) return this.#noteStart(ticket);
    const { lane } = ticket;
    const turn = new Promise<Fault | undefined>((release) => {
      const line = this.#lines.get(lane) ?? [];
      insertByRank(line, { ...ticket, signal, exhaustedBefore: lane.exhaustedBy, release });
      this.#lines.set(lane, line);
    });
    this.advance();
    // After an abort, the timer may have nobody left to wake.
    return abortable(turn, signal).finally(() => signal.aborted && this.advance());
  }

  /** Lets go each call whose turn has come, and sets the timer for the next. */
  advance(): void {
    this.#cancelTimer?.();
    for (let firsts = this.#firsts(); firsts.length; firsts = this.#firsts()) {
      const time = now();
      const [due] = firsts.filter((first) => this.#readyAt(first) <= time).sort((a, b) => a.rank - b.rank);
      if (!due) {
        const nextAt = Math.min(...firsts.map((first) => this.#readyAt(first)));
        this.#cancelTimer = after(nextAt - time, () => this.advance());
        return;
      }
      this.#lines.get(due.lane)!.shift();
      due.release(this.#noteStart(due));
    }
  }

  /** The first call of each line, once those that no longer wait for a turn have left it. */
  #firsts(): Waiter[] {
    for (const [lane, line] of this.#lines) {
      const { exhaustedBy } = lane;
      const isOutOfPatience = (waiter: Waiter) => exhaustedBy && exhaustedBy !== waiter.exhaustedBefore;
      while (line[0] && (line[0].signal.aborted || isOutOfPatience(line[0])))
        line.shift()!.release(exhaustedBy);
      if (!line.length) this.#lines.delete(lane);
    }
    return Array.from(this.#lines.values(), (line) => line[0]!);
  }

  #readyAt({ lane, spacing }: Ticket): number {
    return Math.max(lane.readyAt, this.lanes.lastStartAt + spacing);
  }

  #noteStart({ lane }: Ticket): undefined {
    lane.lastStartAt = this.lanes.lastStartAt = now();
  }
}

/** From the back, where nearly every call belongs. */
function insertByRank(line: Waiter[], waiter: Waiter): void {
  let at = line.length;
  while (at > 0 && line[at - 1]!.rank > waiter.rank) at--;
  line.splice(at, 0, waiter);
}
