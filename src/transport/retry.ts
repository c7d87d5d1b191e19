import { TimeoutError } from '../errors.js';
import { backOff, sleep } from './clock.js';
import type { Fault } from './fault.js';
import type { Settings } from './types.js';

/** How many ms to wait before trying again, after so many earlier retries. `undefined` gives up. */
export type RetryPolicy = (fault: Fault, retried: number) => number | undefined;

export async function retry<T>(
  send: () => Promise<T>,
  policy: RetryPolicy,
  signal?: AbortSignal,
): Promise<T> {
  for (let retried = 0; ; retried++) {
    try {
      return await send();
    } catch (error) {
      const wait = policy(error as Fault, retried);
      if (wait === undefined) throw error;
      if (wait) await sleep(wait, signal);
    }
  }
}

/** Whether waiting may help. The lane holds the request back for a `Retry-After` that is within patience. */
export const mayPassSoon = ({ kind, retryAfter = 0 }: Fault, { patience }: Settings): boolean =>
  kind === 'transient' && retryAfter <= patience;

/** A timeout is not retried, so that `timeout` bounds a stalled call. */
export const transientFaults =
  (settings: Settings): RetryPolicy =>
  (fault, retried) =>
    mayPassSoon(fault, settings) && !(fault instanceof TimeoutError) && retried < settings.retries
      ? backOff(retried)
      : undefined;

/** A proxy's token may have expired on the way, and the `headers` function then gives a new one. */
export const expiredLogin: RetryPolicy = ({ status }, retried) =>
  status === 401 && !retried ? 0 : undefined;
