import { AbortError } from '../errors.js';

export const abortError = (signal: AbortSignal): AbortError =>
  new AbortError('The call was aborted', { cause: signal.reason });

/** All that wait on a signal share one listener, as Node warns of more than ten. */
const audiences = new WeakMap<AbortSignal, { handlers: Set<() => void>; listener: () => void }>();

/** Calls `handle` when the signal fires, or now if it has. Gives the function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, handle: () => void): () => void {
  if (signal?.aborted) handle();
  if (!signal || signal.aborted) return () => {};
  const handlers = audiences.get(signal)?.handlers ?? new Set();
  const listener = audiences.get(signal)?.listener ?? (() => handlers.forEach((handler) => handler()));
  audiences.set(signal, { handlers, listener });
  if (!handlers.size) signal.addEventListener('abort', listener);
  handlers.add(handle);
  return () => {
    handlers.delete(handle);
    if (!handlers.size) signal.removeEventListener('abort', listener);
  };
}

/** Settles as `work` does, unless the signal fires first. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  let stopListening: () => void;
  return new Promise<T>((resolve, reject) => {
    stopListening = onAbort(signal, () => reject(abortError(signal)));
    work.then(resolve, reject);
  }).finally(() => stopListening());
}

/** Runs `work` with a signal of its own, which fires with `outer`, and also as soon as the work has ended. */
export async function inScope<T>(
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const stopListening = onAbort(outer, () => controller.abort(outer!.reason));
  try {
    return await work(controller.signal);
  } finally {
    stopListening();
    controller.abort();
  }
}
