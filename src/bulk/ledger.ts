import { throwUncaught } from '../chain/handlers.js';
import { now, sleep } from '../transport/clock.js';
import type { PauseListener, Progress, ResultListener } from './options.js';

/** Well under the 50 ms at which a task counts as long, as parsing and garbage collection come on top. */
const SLICE = 5;

export interface Listeners {
  onProgress?: Progress | undefined;
  onResult?: ResultListener<never, number> | undefined;
  onPause?: PauseListener | undefined;
}

/** The answer of bulk work as it fills up. Each row is written once, and the caller's listeners hear of it. */
export class Ledger {
  readonly rows: unknown[];
  /** Whether the server has answered for any row, be it with that row's own error. */
  hasAnswers = false;
  /** Why rows were last given up. */
  lastLoss: unknown;
  readonly #isWritten: Uint8Array;
  #written = 0;
  #reported = 0;
  #sliceBeganAt = now();
  readonly #listeners: Listeners;
  readonly #signal: AbortSignal | undefined;

  constructor(size: number, listeners: Listeners, signal: AbortSignal | undefined) {
    this.#listeners = listeners;
    this.#signal = signal;
    // oxlint-disable-next-line unicorn/no-new-array -- Filling it first would be a long task.
    this.rows = new Array(size);
    this.#isWritten = new Uint8Array(size);
  }

  get isComplete(): boolean {
    return this.#written === this.rows.length;
  }

  /** Whether the caller can reach a row, and so change it, before the work has ended. */
  get isWatched(): boolean {
    return !!this.#listeners.onResult;
  }

  has(index: number): boolean {
    return this.#isWritten[index] === 1;
  }

  write(index: number, row: unknown): void {
    if (this.has(index)) return;
    this.rows[index] = row;
    this.#isWritten[index] = 1;
    this.#written++;
    this.#tell(() => this.#listeners.onResult?.(row as never, index));
  }

  reportProgress(): void {
    if (this.#reported === this.#written) return;
    this.#reported = this.#written;
    this.#tell(() => this.#listeners.onProgress?.(this.#written, this.rows.length));
  }

  reportPause(isPaused: boolean): void {
    this.#tell(() => this.#listeners.onPause?.(isPaused));
  }

  /** Whether the page is due a turn of the thread, which `rest` gives it. */
  get needsRest(): boolean {
    return now() - this.#sliceBeganAt > SLICE;
  }

  async rest(): Promise<void> {
    await sleep(0);
    this.#sliceBeganAt = now();
  }

  /** Counts from 0 to `count`, with rests between. */
  async inSlices(count: number, visit: (at: number) => void): Promise<void> {
    for (let at = 0; at < count; at++) {
      if (at > 0 && this.needsRest) await this.rest();
      visit(at);
    }
  }

  /** Silent after an abort. A fault in the caller's display must not cost the results. */
  #tell(notify: () => void): void {
    try {
      if (!this.#signal?.aborted) notify();
    } catch (error) {
      throwUncaught(error);
    }
  }
}
