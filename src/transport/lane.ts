import { awakeTime, now } from './clock.js';
import type { Fault } from './fault.js';
import { gapAt, type Pace, slowedDown } from './pace.js';

const SECOND = 1000;
/** Also when `Retry-After` is zero or in the past. */
const SHORTEST_PAUSE = 120;
/** For this long after a success, a network failure across origins is taken for a 429 that the browser hides. */
const TRUSTED_FOR = 3000;
const LONG_BLOCK = 3000;
/** A used-up quota is renewed some day, so after this long without a refusal the lane starts afresh. */
const FORGOTTEN_AFTER = 600_000;

type State =
  /** Nothing is held back. The passes of the current second are counted, for a first guess at the limit. */
  | { name: 'free'; secondBeganAt: number; passes: number }
  /** Requests were refused, and none has passed since. They go on at a pace, to find out when one does. */
  | { name: 'blocked'; pace: Pace; since: number }
  /** Requests pass again. They keep a gap, which shrinks until the lane is free. */
  | { name: 'paced'; pace: Pace }
  /** Patience has run out. Each new call is sent once, until one passes. */
  | { name: 'exhausted'; refusal: Fault };

/** The attempt that was refused. A call that is refused again and again says little about the rate. */
interface Refused {
  startedAt: number;
  isRepeated: boolean;
}

const free = (): State => ({ name: 'free', secondBeganAt: now(), passes: 0 });

/** What is known of the limit on one host, key and product. */
export class Lane {
  /** Requests that have left, and not ended. */
  inFlight = 0;
  lastStartAt = -Infinity;
  /** Whether a browser enforces CORS here. It is not known before the first reply. */
  isCrossOrigin: boolean | undefined;
  #state = free();
  #lastPassAt = -Infinity;
  #lastRefusalAt = -Infinity;
  #heldUntil = 0;

  /** The ms to keep between two requests. */
  get #gap(): number {
    return 'pace' in this.#state ? gapAt(this.#state.pace, now()) : 0;
  }

  /** When the next request may leave. */
  get readyAt(): number {
    if (!('pace' in this.#state)) return this.#heldUntil;
    return Math.max(this.#heldUntil, this.#state.pace.resumeAt, this.lastStartAt + this.#gap);
  }

  /** The refusal at which patience ran out, for as long as nothing has passed since. */
  get exhaustedBy(): Fault | undefined {
    const state = this.#currentState();
    return state.name === 'exhausted' ? state.refusal : undefined;
  }

  get hasPassedLately(): boolean {
    return now() - this.#lastPassAt < TRUSTED_FOR;
  }

  /** Whether a new lane would do as well. */
  get isIdle(): boolean {
    const isHeldBack = this.#gap || this.exhaustedBy || this.readyAt > now();
    return !isHeldBack && !this.inFlight && !this.hasPassedLately;
  }

  /** Lets nothing leave for so long, as `Retry-After` asks. */
  holdFor(ms: number): void {
    this.#heldUntil = Math.max(this.#heldUntil, now() + ms);
  }

  notePass(startedAt: number): void {
    this.#lastPassAt = now();
    const state = this.#currentState();
    if (state.name === 'free') state.passes++;
    else if (state.name === 'exhausted') this.#state = free();
    else {
      // A long block was an outage or a spent quota, and what it did to the pace says nothing of the rate.
      if (state.name === 'blocked' && awakeTime() - state.since > LONG_BLOCK) state.pace.stretch = 1;
      if (startedAt <= state.pace.beganAt) state.pace.burst++;
      else state.pace.passesSinceSlowed++;
      this.#state = { name: 'paced', pace: state.pace };
    }
  }

  noteRefusal(refusal: Fault, refused: Refused, patience: number): void {
    const state = this.#currentState();
    this.#lastRefusalAt = now();
    if (state.name === 'exhausted') return;
    const pace = paceAfter(state, refusal, refused);
    const asked = refusal.retryAfter ?? 0;
    pace.resumeAt = Math.max(pace.resumeAt, now() + Math.max(asked, SHORTEST_PAUSE));
    const since = state.name === 'blocked' ? state.since : awakeTime();
    const isOutOfPatience = awakeTime() + asked - since >= patience;
    this.#state = isOutOfPatience ? { name: 'exhausted', refusal } : { name: 'blocked', pace, since };
  }

  /** Time alone ends each state. */
  #currentState(): State {
    const state = this.#state;
    if (state.name === 'free' && now() - state.secondBeganAt > SECOND) this.#state = free();
    if (state.name === 'exhausted' && now() - this.#lastRefusalAt > FORGOTTEN_AFTER) this.#state = free();
    if ('pace' in state && !this.#gap) this.#state = free();
    return this.#state;
  }
}

function paceAfter(state: Exclude<State, { name: 'exhausted' }>, refusal: Fault, refused: Refused): Pace {
  const time = now();
  if (state.name === 'free') {
    // Limits are counted by the second. It starts now, as a cold connection delays the first requests.
    const resumeAt = refusal.retryAfter === undefined ? time + SECOND : time;
    return { beganAt: time, burst: state.passes, stretch: 1, slowedAt: time, passesSinceSlowed: 0, resumeAt };
  }
  // The refusals of one burst all say the same, and slow the lane once.
  const isSameBurst = refused.startedAt <= state.pace.slowedAt;
  const isCallAtFault = refused.isRepeated && state.name === 'paced';
  return isSameBurst || isCallAtFault ? state.pace : slowedDown(state.pace, time);
}
