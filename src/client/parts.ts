import { throwUncaught } from '../chain/handlers.js';
import { AbortError, type ApiError } from '../errors.js';
import type { Connection } from '../transport/types.js';
import type { Progress } from './common.js';

/** TomTom's usual limit a second. More at once would only be refused. */
const AT_ONCE = 5;

/**
 * Runs the parts of a batch or a matrix, a few at a time. A part that fails, or is never tried, goes
 * to `lose`. Rejects only if aborted, with `partial()` on the error, or if nothing got through.
 */
export async function runParts<Part>(
  parts: Part[],
  run: (part: Part, split: (...halves: Part[]) => void) => Promise<void>,
  lose: (part: Part, error: unknown) => void,
  partial: () => unknown[],
): Promise<void> {
  const waiting = [...parts];
  let gotThrough: boolean | undefined;
  let failure: unknown;
  let abort: AbortError | undefined;

  const work = async () => {
    for (let part; !abort && (part = waiting.shift());) {
      try {
        let halves: Part[] = [];
        await run(part, (...given) => (halves = given));
        waiting.unshift(...halves);
        gotThrough ||= !halves.length;
      } catch (error) {
        if (error instanceof AbortError) abort = error;
        lose(part, (failure = error));
        // With a refused key, or a rate limit that does not lift, the rest would fail the same way.
        const { status } = error as ApiError;
        if (status === 429 || (!gotThrough && (status === 401 || status === 403))) return;
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));

  for (const part of waiting) lose(part, abort ?? failure);
  // A new error, as the ones inside `partial` would make it circular.
  if (abort) throw Object.assign(new AbortError(abort.message, abort), { partial: partial() });
  if (failure && !gotThrough) throw failure;
}

/** Silent after an abort. A fault in the caller's progress display must not cost the results. */
export function report(
  { signal }: Connection,
  onProgress: Progress | undefined,
  done: number,
  total: number,
): void {
  try {
    if (!signal?.aborted) onProgress?.(done, total);
  } catch (error) {
    throwUncaught(error);
  }
}
