// Neither the date nor a timer can be trusted alone: laptops sleep, clocks are corrected, and tests fake either.
import { abortable } from './abort.js';

/** Up to here the date and `performance` differ only by their rounding. */
const ROUNDING = 20;
/** No request takes this long, so the machine slept. On Windows `performance` runs on meanwhile. */
const LONGEST_STEP = 90_000;

const last = { date: 0, ticks: 0 };
const total = { passed: 0, awake: 0 };

function readClocks(): typeof total {
  const date = Date.now();
  const ticks = globalThis.performance?.now() ?? date;
  const byDate = last.date ? date - last.date : 0;
  const byTicks = Math.max(0, ticks - last.ticks);
  last.date = date;
  last.ticks = ticks;
  total.passed += byDate > byTicks + ROUNDING ? byDate : byTicks;
  if (byTicks < LONGEST_STEP) total.awake += byTicks;
  return total;
}

/** Milliseconds that never run backwards, sleep included. It tells how old something is. */
export const now = (): number => readClocks().passed;

/** Milliseconds in which the program was awake. Patience is measured in these. */
export const awakeTime = (): number => readClocks().awake;

/** Calls `ring` after `ms`, which then count as passed even if no clock moved. Gives the function that cancels. */
export function after(ms: number, ring: () => void): () => void {
  const { passed, awake } = readClocks();
  const timer = setTimeout(() => {
    readClocks();
    total.passed = Math.max(total.passed, passed + ms);
    total.awake = Math.max(total.awake, awake + ms);
    ring();
  }, Math.ceil(ms));
  return () => clearTimeout(timer);
}

export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let cancel: () => void;
  const waking = new Promise<void>((resolve) => (cancel = after(ms, resolve)));
  return abortable(waking, signal).finally(() => cancel());
}

/** The wait after so many earlier waits. The jitter keeps calls that failed together from coming back together. */
export const backOff = (waits: number, longest = 10_000): number =>
  Math.min(300 * 2 ** waits, longest) * (0.5 + Math.random());
