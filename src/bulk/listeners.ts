import { throwUncaught } from '../chain/handlers.js';
import type { BulkValues } from './options.js';

export type Listeners = ReturnType<typeof listenersOf>;

/** Tells the caller how bulk work is going. It is silent after an abort, and repeats nothing. */
export function listenersOf(values: BulkValues, placeOf = (index: number): unknown => index) {
  const told = { done: 0, isPaused: false };

  /** A fault in the caller's display must not cost the results. */
  function tell(notify: () => void): void {
    try {
      if (!values.signal?.aborted) notify();
    } catch (error) {
      throwUncaught(error);
    }
  }

  return {
    /** Whether the caller can reach a row, and so change it, before the work has ended. */
    seesRows: !!values.onResult,
    result: (row: unknown, at: number) => tell(() => values.onResult?.(row as never, placeOf(at) as never)),
    progress(done: number, total: number): void {
      if (done !== told.done) tell(() => values.onProgress?.(done, total));
      told.done = done;
    },
    pause(isPaused: boolean): void {
      if (isPaused !== told.isPaused) tell(() => values.onPause?.(isPaused));
      told.isPaused = isPaused;
    },
  };
}
