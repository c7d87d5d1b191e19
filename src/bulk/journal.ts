import { AbortError } from '../errors.js';
import { abortable } from '../transport/abort.js';
import type { Settings } from '../transport/types.js';
import { hideSecret } from '../values/secrets.js';
import type { Brake } from './brake.js';
import { isLasting } from './failures.js';
import { entryKey, entryValue, readEntry, rowToJson } from './journal-entry.js';
import type { JournalStore } from './options.js';
import type { Known } from './work.js';

/** Enough to keep a remote store busy, and too few to run a folder of files out of handles. */
export const STORE_CALLS_AT_ONCE = 100;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Keeps one run's answers in the caller's store. If the store fails, the spending stops. */
export class Journal {
  /** What the store threw first. */
  failure: { cause: unknown } | undefined;
  readonly #backlog: [key: string, value: string][] = [];
  readonly #writing = new Set<PromiseLike<void>>();
  readonly #store: JournalStore;
  readonly #settings: Settings;
  readonly #brake: Brake;

  constructor(store: JournalStore, settings: Settings, brake: Brake) {
    this.#store = store;
    this.#settings = settings;
    this.#brake = brake;
  }

  /** What it knows of each. After a failure or an abort, that is nothing. */
  async read(identities: string[]): Promise<(Known | undefined)[]> {
    const { signal } = this.#settings;
    if (this.failure || signal?.aborted) return [];
    try {
      const asked = identities.map((identity) => this.#store.get(entryKey(identity)));
      const values = await abortable(Promise.all(asked), signal);
      return identities.map((identity, at) => readEntry(identity, values[at]));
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

  /** Waits until every write has ended. */
  async flush(): Promise<void> {
    while (this.#writing.size) await Promise.all(Array.from(this.#writing));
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
    const ending = Promise.resolve(write)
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
    this.#brake.apply(new AbortError('Not sent, because the journal failed', { cause }));
  }
}
