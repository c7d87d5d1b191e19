import type { Brake } from './brake.js';
import type { Part } from './work.js';

/** A part is given up after about this many requests for it failed while others passed, and three turns at least. */
const REQUESTS_FOR_A_PART = 6;
const FEWEST_TURNS = 3;

/** A part, and how it has fared. */
export interface Turn {
  part: Part;
  /** Its failures that no outage explains, as other parts passed between them. */
  strikes: number;
  /** How many parts had passed when it last failed. */
  passesSeen?: number;
  error?: unknown;
}

/** The parts that failed in a way that may pass, the longest waiting first. */
export class HeldParts {
  readonly all: Turn[] = [];
  readonly #strikesAllowed: number;
  readonly #brake: Brake;

  constructor(retries: number, brake: Brake) {
    this.#strikesAllowed = Math.max(FEWEST_TURNS, Math.ceil(REQUESTS_FOR_A_PART / (retries + 1)));
    this.#brake = brake;
  }

  get paidFor(): number {
    return this.all.filter(({ part }) => part.isPaidFor).length;
  }

  /** Gives false if the part has had its tries. One that only collects costs nothing, so it has no limit. */
  hold(turn: Turn, passes: number): boolean {
    const strikes = turn.strikes + (passes === turn.passesSeen ? 0 : 1);
    if (strikes >= this.#strikesAllowed && !turn.part.isPaidFor) return false;
    this.all.push({ ...turn, strikes, passesSeen: passes });
    return true;
  }

  /** Not a part on its last try. That one waits until all others have had their turn. */
  takeTrusted(): Turn | undefined {
    return this.#take(({ strikes }) => strikes < this.#strikesAllowed - 1);
  }

  takeAny(): Turn | undefined {
    return this.#take(() => true);
  }

  #take(isWanted: (turn: Turn) => boolean): Turn | undefined {
    const turn = this.all.find((held) => isWanted(held) && (held.part.isPaidFor || !this.#brake.isOn));
    if (turn) this.all.splice(this.all.indexOf(turn), 1);
    return turn;
  }
}
