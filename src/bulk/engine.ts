import { AbortError, type ApiError } from '../errors.js';
import { abortError } from '../transport/abort.js';
import { backOff, now, sleep } from '../transport/clock.js';
import type { Settings } from '../transport/types.js';
import { judgeError } from '../transport/verdict.js';
import type { Ledger } from './ledger.js';
import type { Part, Work } from './work.js';

/** TomTom's usual limit a second. More at once would only be refused. */
const AT_ONCE = 5;
/** After so many failures with no pass between, work that no outage explains is given up. */
const HOPELESS_FAILURES = 2 * AT_ONCE;
/** A part that has failed this often may be at fault itself, and waits until all others have had their turn. */
const SUSPECT_FAILURES = 3;
const LONGEST_PROBE_WAIT = 2000;

type State =
  /** Nothing has got through yet, so a failure is not taken for an outage. */
  | { name: 'starting' }
  | { name: 'flowing' }
  /** An outage. One part at a time finds out whether it is over. */
  | { name: 'paused'; since: number; probes: number }
  /** Nothing more is sent that would be billed. */
  | { name: 'stopped'; error: unknown };

/** A part, and how it has fared. */
interface Turn {
  part: Part;
  failures: number;
  error?: unknown;
}

/** Sees bulk work through. Rejects only if it is aborted, or if the server answered for no row. */
export async function runBulk(settings: Settings, ledger: Ledger, work: Work): Promise<unknown[]> {
  const stopError = await new Engine(settings, ledger, work).run();
  const { signal } = settings;
  const abort = signal?.aborted && !ledger.isComplete ? abortError(signal) : undefined;
  const failure = stopError ?? ledger.lastLoss;
  if (failure && !abort && !ledger.hasAnswers) throw failure;

  const error = abort ?? failure;
  if (error) await ledger.inSlices(ledger.rows.length, (index) => ledger.write(index, { error }));
  ledger.reportProgress();
  const answer = work.shape(ledger.rows);
  // A new error, as the one inside `partial` would make it circular.
  if (abort) throw Object.assign(new AbortError(abort.message, { cause: abort.cause }), { partial: answer });
  return answer;
}

class Engine {
  #state: State = { name: 'starting' };
  readonly #running = new Set<Promise<void>>();
  /** Parts that failed in a way that may pass, the longest waiting first. */
  readonly #held: Turn[] = [];
  #passes = 0;
  #failuresInARow = 0;
  readonly #settings: Settings;
  readonly #ledger: Ledger;
  readonly #work: Work;

  constructor(settings: Settings, ledger: Ledger, work: Work) {
    this.#settings = settings;
    this.#ledger = ledger;
    this.#work = work;
  }

  /** Gives the error that stopped the work, if one did. */
  async run(): Promise<unknown> {
    for (;;) {
      // Taken first: a part that ends while the next is looked for may have left more to do.
      const underWay = Array.from(this.#running);
      const room = this.#state.name === 'paused' ? 1 : AT_ONCE;
      const turn = underWay.length < room ? await this.#take() : undefined;
      if (turn) this.#start(turn);
      else if (underWay.length) await Promise.race(underWay);
      else break;
    }
    for (const { part, error } of this.#isAborted ? [] : this.#held) await this.#lose(part, error);
    return this.#state.name === 'stopped' ? this.#state.error : undefined;
  }

  get #isAborted(): boolean {
    return !!this.#settings.signal?.aborted;
  }

  async #take(): Promise<Turn | undefined> {
    const state = this.#state;
    if (this.#isAborted) return undefined;
    switch (state.name) {
      case 'starting':
        return this.#takeFresh();
      case 'flowing':
        return (
          this.#takeHeld(({ failures }) => failures < SUSPECT_FAILURES) ??
          (await this.#takeFresh()) ??
          this.#takeHeld()
        );
      case 'paused':
        if (!state.probes) this.#ledger.reportPause(true);
        await sleep(backOff(state.probes++, LONGEST_PROBE_WAIT), this.#settings.signal).catch(() => {});
        // Another part each time, so that one that fails by itself does not look like an outage.
        return (await this.#takeFresh()) ?? this.#takeHeld();
      case 'stopped':
        return this.#takeHeld(({ part }) => !!part.isPaidFor);
    }
  }

  async #takeFresh(): Promise<Turn | undefined> {
    const part = await this.#work.next();
    return part && { part, failures: 0 };
  }

  #takeHeld(isWanted: (turn: Turn) => boolean = () => true): Turn | undefined {
    const turn = this.#held.find(isWanted);
    if (turn) this.#held.splice(this.#held.indexOf(turn), 1);
    return turn;
  }

  #start(turn: Turn): void {
    const sending = this.#send(turn).then(() => {
      this.#running.delete(sending);
      this.#ledger.reportProgress();
    });
    this.#running.add(sending);
  }

  async #send(turn: Turn): Promise<void> {
    if (this.#state.name === 'stopped' && !turn.part.isPaidFor) return;
    const passesBefore = this.#passes;
    let followUp;
    try {
      followUp = await turn.part.send((error) => this.#stop(error));
    } catch (error) {
      if (!this.#isAborted)
        await this.#onFailure({ ...turn, failures: turn.failures + 1, error }, passesBefore);
      return;
    }
    this.#passes++;
    this.#failuresInARow = 0;
    this.#enter({ name: 'flowing' });
    if (followUp) await this.#send({ part: followUp, failures: 0 });
  }

  async #onFailure(turn: Turn, passesBefore: number): Promise<void> {
    const { part, error } = turn;
    switch (judgeError(error)) {
      case 'mayPass':
        if ((error as ApiError).status === 408 && part.shrink) {
          if (part.shrink()) return;
          this.#countFailure(error);
        } else if (this.#state.name !== 'stopped') {
          return this.#hold(turn);
        }
        break;
      case 'refused':
        // The transport's patience has run out. If others passed meanwhile, that was about this part alone.
        if (this.#passes === passesBefore) this.#stop(error);
        break;
      case 'denied':
      case 'noQuota':
        this.#stop(error);
        break;
      default:
        // The server is there, though it will not have this part.
        if (this.#state.name === 'paused') this.#enter({ name: 'flowing' });
    }
    await this.#lose(part, error);
  }

  #hold(turn: Turn): void {
    const state = this.#state;
    this.#held.push(turn);
    if (state.name === 'starting') this.#countFailure(turn.error);
    if (state.name === 'flowing') this.#enter({ name: 'paused', since: now(), probes: 0 });
    const isOutOfPatience =
      state.name === 'paused' && state.probes > 0 && now() - state.since >= this.#settings.patience;
    if (isOutOfPatience) this.#stop(turn.error);
  }

  #countFailure(error: unknown): void {
    this.#failuresInARow++;
    if (this.#failuresInARow >= HOPELESS_FAILURES) this.#stop(error);
  }

  #lose(part: Part, error: unknown): Promise<void> {
    this.#ledger.lastLoss = error;
    return part.lose(error);
  }

  #stop(error: unknown): void {
    this.#enter({ name: 'stopped', error });
  }

  #enter(next: State): void {
    const state = this.#state;
    if (state.name === 'stopped') return;
    if (state.name === 'paused' && state.probes) this.#ledger.reportPause(false);
    this.#state = next;
  }
}
