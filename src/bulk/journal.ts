import { AbortError } from '../errors.js';
import { abortable } from '../transport/abort.js';
import { after, awakeTime } from '../transport/clock.js';
import type { Settings } from '../transport/types.js';
import { hideSecret } from '../values/secrets.js';
import { isLasting } from './answers.js';
import { entryKey, entryValue, readEntry, rowToJson } from './journal-entry.js';
import type { JournalStore } from './options.js';
import type { Known } from './work.js';

/** Enough to keep a remote store busy, and too few to run a folder of files out of handles. */
export const STORE_CALLS_AT_ONCE = 100;

/** A silent store gets this long after a stop, and at least this long whatever `patience` is. */
const SHORTEST_SILENCE = 1500;
const CHECK_EVERY = 250;
/** Whoever asked for the stop is waiting. */
const READS_AFTER_STOP = 1000;

const endsWithin = (ms: number, work: Promise<unknown>) =>
  new Promise<boolean>((resolve) => {
    const cancel = after(ms, () => resolve(false));
    void work.then(() => resolve(true)).then(cancel);
  });

/** Keeps one run's answers in the caller's store. If the store fails, the spending stops. */
export class Journal {
  /** What the store threw first. */
  failure: { cause: unknown } | undefined;
  #heardAt = 0;
  #isSilent = false;
  #readsEndAt = Infinity;
  #flushing = Promise.resolve();
  readonly #unwritten: [key: string, value: string][] = [];
  readonly #store: JournalStore;
  readonly #settings: Settings;
  readonly #stop: (reason: AbortError) => void;

  constructor(store: JournalStore, settings: Settings, stop: (reason: AbortError) => void) {
    this.#store = store;
    this.#settings = settings;
    this.#stop = stop;
  }

  get isReadable(): boolean {
    const { signal, stopSignal } = this.#settings;
    if (stopSignal?.aborted) this.#readsEndAt = Math.min(this.#readsEndAt, awakeTime() + READS_AFTER_STOP);
    return !this.failure && !this.#isSilent && !signal?.aborted && awakeTime() < this.#readsEndAt;
  }

  /** What it knows of each. */
  async read(identities: string[]): Promise<(Known | undefined)[]> {
    if (!this.isReadable) return [];
    const asking = this.#callStore(identities, (identity) => this.#store.get(entryKey(identity)));
    const values = await abortable(asking, this.#settings.signal).catch(() => []);
    const entries = values.map((value, at) => readEntry(identities[at]!, value));
    // An earlier release kept errors that may pass.
    return entries.map((known) => (isLasting(known?.row) ? known : undefined));
  }

  /** Keeps a row for the next `flush`. */
  add(identity: string, row: unknown): void {
    if (!isLasting(row)) return;
    const json = hideSecret(rowToJson(row), this.#settings.key);
    this.#unwritten.push([entryKey(identity), entryValue(identity, json)]);
  }

  /** Ends when the store has every row so far, or has gone silent. */
  flush(): Promise<void> {
    return (this.#flushing = this.#flushing.then(async () => {
      while (this.#unwritten.length && !this.#isSilent) {
        const entries = this.#unwritten.splice(0, STORE_CALLS_AT_ONCE);
        const outcomes = await this.#callStore(entries, (entry) => this.#store.set(...entry));
        // Keyv reports a failed write this way.
        if (outcomes.includes(false)) this.#fail(new Error('set() gave false'));
      }
    }));
  }

  /** Makes a call for each input, all at once. Gives their answers, or none if the store goes silent. */
  async #callStore<Input>(inputs: Input[], call: (input: Input) => unknown): Promise<unknown[]> {
    const { signal, stopSignal, patience } = this.#settings;
    const askedAt = awakeTime();
    const calls = inputs.map(async (input) => {
      const answer = await new Promise((resolve) => resolve(call(input))).catch((error) => this.#fail(error));
      this.#heardAt = awakeTime();
      return answer;
    });
    const answers = Promise.all(calls);
    while (!this.#isSilent) {
      if (await endsWithin(CHECK_EVERY, answers)) return answers;
      const silence = awakeTime() - Math.max(askedAt, this.#heardAt);
      const isStopped = signal?.aborted || stopSignal?.aborted;
      if (silence < Math.max(SHORTEST_SILENCE, isStopped ? 0 : patience)) continue;
      this.#isSilent = true;
      if (!isStopped) this.#fail(new Error(`The store gave no answer for ${patience} ms`));
    }
    return [];
  }

  #fail(cause: unknown): void {
    this.failure ??= { cause };
    this.#stop(new AbortError('The journal failed', { cause }));
  }
}
