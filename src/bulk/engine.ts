import type { ApiError } from '../errors.js';
import { awakeTime, backOff, sleep } from '../transport/clock.js';
import type { Connection } from '../transport/send.js';
import type { Brake } from './brake.js';
import { judgeError } from './failures.js';
import { HeldParts, type Turn } from './held-parts.js';
import type { Ledger } from './ledger.js';
import type { Listeners } from './listeners.js';
import type { Part, Work } from './work.js';

/** TomTom's usual limit a second. More at once would only be refused. */
const AT_ONCE = 5;
/** After so many failures with no pass between, work that no outage explains is given up. */
const HOPELESS_FAILURES = 2 * AT_ONCE;
/** A part that has failed before may be billed at each try, so it probes less often. */
const LONGEST_PROBE_WAIT = { usual: 2000, costly: 10_000 };
/** After a pass within this share of the timeout, twice as many requests of twice the size would fit too. */
const QUICK_SHARE = 1 / 5;

type State =
  /** Nothing has got through yet, so a failure is not taken for an outage. */
  | { name: 'starting'; failingSince?: number }
  | { name: 'flowing' }
  /** An outage. One part at a time finds out whether it is over. */
  | { name: 'paused'; failingSince: number; probes: number }
  /** Patience has run out. Not even what was paid for is collected. */
  | { name: 'down' };

interface Run {
  work: Work;
  ledger: Ledger;
  listeners: Listeners;
  brake: Brake;
  connection: Connection;
}

/** Decides which part goes next, and what becomes of one that fails. */
export class Engine {
  #state: State = { name: 'starting' };
  #atOnce = AT_ONCE;
  #passes = 0;
  #failuresInARow = 0;
  readonly #running = new Set<Promise<void>>();
  readonly #held: HeldParts;
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
    this.#held = new HeldParts(run.connection.retries, run.brake);
  }

  async run(): Promise<void> {
    for (;;) {
      // Taken first: a part that ends while the next is looked for may have left more to do.
      const underWay = Array.from(this.#running);
      const room = this.#state.name === 'paused' ? 1 : this.#atOnce;
      const turn = underWay.length < room && !this.#isAborted ? await this.#take() : undefined;
      if (turn) this.#start(turn);
      else if (underWay.length) await Promise.race(underWay);
      else break;
    }
    this.#run.listeners.pause(false);
    // With the brake on, all rows that are left get its reason.
    if (!this.#run.brake.isOn) for (const { part, error } of this.#held.all) await part.lose(error);
  }

  get #isAborted(): boolean {
    return !!this.#run.connection.signal?.aborted;
  }

  async #take(): Promise<Turn | undefined> {
    const state = this.#state;
    switch (state.name) {
      case 'starting':
        return this.#takeFresh();
      case 'flowing':
        return this.#held.takeTrusted() ?? (await this.#takeFresh()) ?? this.#held.takeAny();
      case 'paused': {
        // Another part each time, so that one that fails by itself does not look like an outage.
        const turn = (await this.#takeFresh()) ?? this.#held.takeAny();
        if (turn) await this.#waitToProbe(state, turn);
        return turn;
      }
      case 'down':
        return undefined;
    }
  }

  async #takeFresh(): Promise<Turn | undefined> {
    // Jobs that are paid for keep their places until they are collected.
    if (this.#run.brake.isOn || this.#running.size + this.#held.paidFor >= AT_ONCE) return undefined;
    const part = await this.#run.work.next();
    return part && { part, strikes: 0 };
  }

  async #waitToProbe(state: State & { name: 'paused' }, { part, strikes }: Turn): Promise<void> {
    const { listeners, brake, connection } = this.#run;
    listeners.pause(true);
    const wait = backOff(state.probes++, LONGEST_PROBE_WAIT[strikes && !part.isPaidFor ? 'costly' : 'usual']);
    const patienceLeft = Math.max(0, state.failingSince + connection.patience - awakeTime());
    await sleep(Math.min(wait, patienceLeft), part.isPaidFor ? connection.signal : brake.signal).catch(
      () => {},
    );
  }

  #start(turn: Turn): void {
    const sending = this.#send(turn).then(async () => {
      // Its place is taken until the journal has its rows, so a slow store cannot fall behind.
      await this.#run.ledger.checkpoint();
      this.#running.delete(sending);
    });
    this.#running.add(sending);
  }

  async #send(turn: Turn): Promise<void> {
    const { part } = turn;
    if (this.#run.brake.isOn && !part.isPaidFor) return;
    const [startedAt, passesBefore] = [awakeTime(), this.#passes];
    let followUp;
    try {
      followUp = await part.send(this.#connectionFor(part));
    } catch (error) {
      if ((error as Error).name !== 'AbortError') await this.#onFailure({ ...turn, error }, passesBefore);
      return;
    }
    this.#failuresInARow = 0;
    this.#enter({ name: 'flowing' });
    if (followUp) return this.#send({ part: followUp, strikes: 0 });
    this.#passes++;
    if (awakeTime() - startedAt < this.#run.connection.timeout * QUICK_SHARE) {
      this.#atOnce = Math.min(this.#atOnce + 1, AT_ONCE);
      part.noteQuickPass?.();
    }
  }

  #connectionFor({ isPaidFor }: Part): Connection {
    const { connection } = this.#run;
    return {
      ...connection,
      // The next probe is the retry.
      retries: this.#state.name === 'paused' ? 0 : connection.retries,
      stopSignal: isPaidFor ? undefined : connection.stopSignal,
    };
  }

  async #onFailure(turn: Turn, passesBefore: number): Promise<void> {
    const { part, error } = turn;
    switch (judgeError(error)) {
      case 'mayPass':
        if (this.#triesAgain(turn)) return;
        break;
      case 'refused':
        // The transport's patience has run out. If others passed meanwhile, that was about this part alone.
        if (this.#passes === passesBefore) this.#run.brake.apply(error);
        break;
      case 'denied':
      case 'noQuota':
        this.#run.brake.apply(error);
        break;
      default:
        // The server is there, though it will not have this part.
        if (this.#state.name === 'paused') this.#enter({ name: 'flowing' });
    }
    await part.lose(error);
  }

  /** After a failure that may pass: sees that the part's rows go again, unless they have had their tries. */
  #triesAgain(turn: Turn): boolean {
    const { part, error } = turn;
    if ((error as ApiError).status === 408 && part.shrink) {
      if (part.shrink('server')) return true;
      this.#countFailure(error);
      return false;
    }
    const isTimeout = (error as Error).name === 'TimeoutError';
    if (isTimeout) this.#atOnce = 1;
    const hasShrunk = isTimeout && !!part.shrink?.('link');
    if (!hasShrunk && !this.#held.hold(turn, this.#passes)) return false;
    // One smaller request may take all of patience, and the next may still fit.
    this.#noteOutage(error, hasShrunk ? this.#run.connection.timeout : 0);
    return true;
  }

  #noteOutage(error: unknown, extraPatience: number): void {
    const state = this.#state;
    if (state.name === 'flowing') this.#enter({ name: 'paused', failingSince: awakeTime(), probes: 0 });
    if (state.name === 'starting') this.#countFailure(error);
    const hasTriedAgain = state.name === 'paused' ? state.probes > 0 : extraPatience > 0;
    if (state.name === 'flowing' || state.name === 'down' || !hasTriedAgain) return;
    state.failingSince ??= awakeTime();
    if (awakeTime() - state.failingSince < this.#run.connection.patience + extraPatience) return;
    this.#run.brake.apply(error);
    this.#enter({ name: 'down' });
  }

  #countFailure(error: unknown): void {
    this.#failuresInARow++;
    if (this.#failuresInARow >= HOPELESS_FAILURES) this.#run.brake.apply(error);
  }

  #enter(next: State): void {
    if (this.#state.name === 'down') return;
    if (next.name !== 'paused') this.#run.listeners.pause(false);
    this.#state = next;
  }
}
