import { AbortError } from '../errors.js';

export const abortError = (signal: AbortSignal): AbortError =>
  new AbortError('The call was aborted', { cause: signal.reason });

/** Settles as `work` does, unless the signal fires first. Leaves no listener behind. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  let abort: () => void;
  return new Promise<T>((resolve, reject) => {
    abort = () => reject(abortError(signal));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject);
  }).finally(() => signal.removeEventListener('abort', abort));
}

export function sleep(ms: number, signal: AbortSignal | undefined): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  return abortable(new Promise((resolve) => (timer = setTimeout(resolve, ms))), signal).finally(() =>
    clearTimeout(timer),
  );
}
