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

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

const endsWithin = (ms: number, work: Promise<unknown>) =>
  new Promise<boolean>((resolve, reject) => {
    const cancel = after(ms, () => resolve(false));
    void work.then(() => resolve(true), reject).then(cancel);
  });

/** Keeps one run's answers in the caller's store. If the store fails, the spending stops. */
export class Journal {
  /** What the store threw first. */
  failure: { cause: unknown } | undefined;
  #heardAt = 0;
  #isSilent = false;
  #readsEndAt = Infinity;
  readonly #backlog: [key: string, value: string][] = [];
  readonly #writing = new Set<PromiseLike<void>>();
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
    const { signal } = this.#settings;
    if (!this.isReadable) return [];
    try {
      const asked = identities.map((identity) => this.#store.get(entryKey(identity)));
      const answers = asked.map((value) => (isPromise(value) ? this.#listenTo(value) : value));
      const values = await this.#unlessSilent(abortable(Promise.all(answers), signal));
      // An earlier release kept errors that may pass.
      return identities
        .map((identity, at) => readEntry(identity, values?.[at]))
        .map((known) => (isLasting(known?.row) ? known : undefined));
    } catch (error) {
      if (!signal?.aborted) this.#fail(error);
      return [];
    }
  }

  write(identity: string, row: unknown): void {
    if (!isLasting(row)) return;
    const json = hideSecret(rowToJson(row), this.#settings.key);
    this.#backlog.push([entryKey(identity), entryValue(identity, json)]);
    this.#writeBacklog();
  }

  /** Waits until every write has ended, or the store has gone silent. */
  async flush(): Promise<void> {
    while (this.#writing.size && !this.#isSilent)
      await this.#unlessSilent(Promise.all(Array.from(this.#writing)));
  }

  #listenTo(call: PromiseLike<unknown>): Promise<unknown> {
    return Promise.resolve(call).finally(() => (this.#heardAt = awakeTime()));
  }

  async #unlessSilent<T>(work: Promise<T>): Promise<T | undefined> {
    const { signal, stopSignal, patience } = this.#settings;
    const askedAt = awakeTime();
    while (!this.#isSilent) {
      if (await endsWithin(CHECK_EVERY, work)) return work;
      const silence = awakeTime() - Math.max(askedAt, this.#heardAt);
      const isStopped = signal?.aborted || stopSignal?.aborted;
      if (silence < Math.max(SHORTEST_SILENCE, isStopped ? 0 : patience)) continue;
      this.#isSilent = true;
      if (!isStopped) this.#fail(new Error(`The store gave no answer for ${patience} ms`));
    }
    return undefined;
  }

  #writeBacklog(): void {
    while (this.#backlog.length && this.#writing.size < STORE_CALLS_AT_ONCE) {
      try {
        const outcome = this.#store.set(...this.#backlog.shift()!);
        if (isPromise(outcome)) this.#follow(outcome);
      } catch (error) {
        this.#fail(error);
      }
    }
  }

  #follow(write: PromiseLike<unknown>): void {
    const ending = this.#listenTo(write)
      .then((outcome) => {
        // Keyv reports a failed write this way.
        if (outcome === false) throw new Error('set() gave false');
      })
      .catch((error) => this.#fail(error))
      .then(() => {
        this.#writing.delete(ending);
        this.#writeBacklog();
      });
    this.#writing.add(ending);
  }

  #fail(cause: unknown): void {
    this.failure ??= { cause };
    this.#stop(new AbortError('The journal failed', { cause }));
  }
}
