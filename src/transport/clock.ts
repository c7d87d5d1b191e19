import { abortable } from './abort.js';

let latest = 0;
let setBackBy = 0;

/** Milliseconds that never run backwards, so that a corrected clock stretches no wait. */
export function now(): number {
  const time = Date.now();
  if (time < latest) setBackBy += latest - time;
  latest = time;
  return time + setBackBy;
}

export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const waking = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, Math.ceil(ms));
  });
  return abortable(waking, signal).finally(() => clearTimeout(timer));
}

/** Calls `tick` each `ms`, and gives the function that stops it. */
export function repeat(ms: number, tick: () => void): () => void {
  let timer = setTimeout(function again() {
    timer = setTimeout(again, ms);
    tick();
  }, ms);
  return () => clearTimeout(timer);
}

/** The wait after so many earlier waits. The jitter keeps calls that failed together from coming back together. */
export const backOff = (waits: number, longest = 10_000): number =>
  Math.min(300 * 2 ** waits, longest) * (0.5 + Math.random());
