import { throwUncaught } from '../chain/handlers.js';
import type { BulkValues } from './options.js';

/** Tells the caller how bulk work is going. It is silent after an abort, and repeats nothing. */
export class Listeners {
  #done = 0;
  #isPaused = false;
  readonly #values: BulkValues;
  readonly #placeOf: (index: number) => unknown;

  constructor(values: BulkValues, placeOf: (index: number) => unknown = (index) => index) {
    this.#values = values;
    this.#placeOf = placeOf;
  }

  /** Whether the caller can reach a row, and so change it, before the work has ended. */
  get seesRows(): boolean {
    return !!this.#values.onResult;
  }

  result(row: unknown, index: number): void {
    this.#tell(() => this.#values.onResult?.(row as never, this.#placeOf(index) as never));
  }

  progress(done: number, total: number): void {
    if (done === this.#done) return;
    this.#done = done;
    this.#tell(() => this.#values.onProgress?.(done, total));
  }

  pause(isPaused: boolean): void {
    if (isPaused === this.#isPaused) return;
    this.#isPaused = isPaused;
    this.#tell(() => this.#values.onPause?.(isPaused));
  }

  /** A fault in the caller's display must not cost the results. */
  #tell(notify: () => void): void {
    try {
      if (!this.#values.signal?.aborted) notify();
    } catch (error) {
      throwUncaught(error);
    }
  }
}
