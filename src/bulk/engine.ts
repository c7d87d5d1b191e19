import { AbortError, TimeoutError } from '../errors.js';
import { awakeTime, backOff, sleep } from '../transport/clock.js';
import type { Connection } from '../transport/send.js';
import { blameOf } from '../transport/verdict.js';
import { errorIn } from './answers.js';
import type { Brake } from './brake.js';
import { Breaker } from './breaker.js';
import type { Ledger } from './ledger.js';
import type { Part, Work } from './work.js';

/** TomTom's usual limit a second. More at once would only be refused. */
const AT_ONCE = 5;
/** Enough that a server which fails one request in three seldom costs a part. */
const TRIES = 9;
const LONGEST_BACK_OFF = 2000;
/** After a pass within this share of the timeout, twice as many requests of twice the size would fit too. */
const QUICK_SHARE = 1 / 5;

/** A part, how often it has failed, and why. */
interface Turn {
  part: Part;
  tries: number;
  error?: unknown;
}

interface Run {
  work: Work;
  ledger: Ledger;
  brake: Brake;
  connection: Connection;
}

const isReceived = (row: unknown) => !errorIn(row) || blameOf(errorIn(row)) === 'item';

/** Sends the parts of bulk work, by the rules in docs/bulk.md. */
export class Engine {
  /** It comes down when the link is too slow. */
  #atOnce = AT_ONCE;
  #sent = 0;
  readonly #running = new Set<Promise<void>>();
  /** The parts that wait for another try, in the order in which they failed. */
  readonly #failed: Turn[] = [];
  readonly #breaker: Breaker;
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
    this.#breaker = new Breaker(run.connection.patience);
  }

  async run(): Promise<void> {
    for (;;) {
      // Taken first: a part that ends while the next is looked for may have left more to do.
      const underWay = Array.from(this.#running);
      const room = this.#breaker.isOpen ? 1 : this.#atOnce;
      const turn = underWay.length < room && !this.#run.brake.isOn ? await this.#take() : undefined;
      if (turn) this.#start(turn);
      else if (underWay.length) await Promise.race(underWay);
      else return this.#run.ledger.pause(false);
    }
  }

  async #take(): Promise<Turn | undefined> {
    const failed = this.#failed;
    if (!this.#breaker.isOpen) return failed.shift() ?? this.#takeFresh();
    // The probe changes after its retries, so that a part which fails by itself does not look like an outage.
    const last = failed.at(-1);
    const hasRetries = last && last.tries <= this.#run.connection.retries;
    if (hasRetries && last.error === this.#breaker.lastError) return failed.pop();
    return (await this.#takeFresh()) ?? failed.sort((a, b) => b.tries - a.tries).pop();
  }

  async #takeFresh(): Promise<Turn | undefined> {
    const part = await this.#run.work.next();
    return part && { part, tries: 0 };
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
    const { brake, connection } = this.#run;
    await (this.#breaker.isOpen ? this.#waitToProbe(turn) : this.#wait(turn));
    if (brake.isOn) return;
    const [request, startedAt, passesBefore] = [this.#sent++, awakeTime(), this.#breaker.passes];
    try {
      const rows = await turn.part.send(connection, turn.tries);
      if (rows.some(isReceived)) this.#notePass(request, turn.part, awakeTime() - startedAt);
      else this.#noteFailure(request, errorIn(rows[0]));
    } catch (error) {
      if (error instanceof AbortError) return;
      this.#noteFailure(request, error);
      await this.#settleFailure({ part: turn.part, tries: turn.tries + 1, error }, passesBefore);
    }
  }

  async #wait({ tries }: Turn, least = 0): Promise<void> {
    const ms = Math.max(least, tries && backOff(tries - 1, LONGEST_BACK_OFF));
    if (ms > 0) await sleep(ms, this.#run.brake.signal).catch(() => {});
  }

  async #waitToProbe(turn: Turn): Promise<void> {
    const breaker = this.#breaker;
    const { brake, connection, ledger } = this.#run;
    // A server that has never answered is not in an outage, and a smaller request need not wait for the end of one.
    const isOutage = breaker.passes > 0 && blameOf(breaker.lastError) !== 'size';
    const isUnreachable = !breaker.passes && turn.tries > connection.retries;
    if (breaker.isSpent || isUnreachable) return brake.apply(breaker.lastError);
    if (breaker.passes && breaker.failures > connection.retries) ledger.pause(true);
    await this.#wait(turn, isOutage ? breaker.waitBeforeProbe(TRIES - turn.tries) : 0);
    breaker.noteProbe();
  }

  #notePass(request: number, part: Part, duration: number): void {
    this.#breaker.notePass(request);
    this.#run.ledger.pause(false);
    if (duration > this.#run.connection.timeout * QUICK_SHARE) return;
    this.#atOnce = Math.min(this.#atOnce + 1, AT_ONCE);
    part.noteQuickPass?.();
  }

  #noteFailure(request: number, error: unknown): void {
    this.#breaker.noteFailure(request, error);
    if (blameOf(error) === 'account') this.#run.brake.apply(error);
    if (error instanceof TimeoutError) this.#atOnce = 1;
  }

  /** The part goes again, goes again smaller, or is given up. */
  async #settleFailure(turn: Turn, passesBefore: number): Promise<void> {
    const { part, tries, error } = turn;
    const blame = blameOf(error);
    if (blame === 'rate' || (blame === 'moment' && part.isPaidFor)) {
      // It has used up patience by itself. If others passed meanwhile, that was about this part alone.
      if (this.#breaker.passes === passesBefore) this.#run.brake.apply(error);
    } else if (blame === 'moment' && tries < TRIES) return void this.#failed.push(turn);
    else if (blame === 'size' && !part.isPaidFor && part.shrink?.(error)) return;
    await part.lose(error);
  }
}
