import { handler } from '../chain/handlers.js';
import { abortSignal } from '../options/kinds.js';
import { local, type Option, option, type ValuesOf } from '../options/option.js';
import { expect } from '../values/expect.js';

export type Progress = (done: number, total: number) => void;
export type PauseListener = (isPaused: boolean) => void;
export type ResultListener<Row, Index> = (result: Row, index: Index) => void;

/** An earlier answer, perhaps after a trip through JSON. */
export type Earlier = readonly unknown[];

/** Where a journal is kept: a `Map`, Keyv, idb-keyval, a Redis client, or your own. Either method may be async. */
export interface JournalStore {
  /** Gives the text that was set under this key. Anything else counts as absent. */
  get(key: string): unknown;
  set(key: string, value: string): unknown;
}

const listener = <Listener>() => local(handler as unknown as Option<Listener, Listener>);

/** It stays the caller's own: it is neither copied nor stored by `toJSON()`. */
const borrowed = <Value>(read: (value: unknown) => Value): Option<Value, Value> => ({
  ...local(option<Value, Value>(read)),
  isBorrowed: true,
});

function readEarlier(value: unknown): Earlier {
  expect(Array.isArray(value), "an earlier answer, or an abort's partial", value);
  return value;
}

function readStore(value: unknown): JournalStore {
  const store = value as JournalStore;
  const isStore = typeof store.get === 'function' && typeof store.set === 'function';
  // Only its type is shown, as a connection string with a password is a likely mistake.
  expect(isStore, 'a store with get(key) and set(key, value), such as a Map', typeof value);
  return store;
}

/** The options of bulk work whose answer holds a `Row` at each `Index`. */
export const bulkOptions = <Row, Index>() => ({
  /** Is called, as results arrive, with how many items or cells are done and how many there are. */
  onProgress: listener<Progress>(),
  /** Gets each item or cell of the answer once, with its index, as soon as it is known. */
  onResult: listener<ResultListener<Row, Index>>(),
  /** Is called with `true` when an outage pauses the work, and with `false` when that is over. */
  onPause: listener<PauseListener>(),
  /** Saves each answer in this store as it arrives, and sends nothing that the store already has. */
  journal: borrowed(readStore),
  /** Stops gently: nothing more is sent, what is on its way arrives, and the call resolves. */
  stopSignal: local(abortSignal),
  /**
   * @deprecated Dangerous: it matches rows by position, so after the list is sorted or edited, rows get
   * other rows' answers without an error. Use `journal`. It takes an earlier answer of the same work.
   */
  resume: borrowed(readEarlier),
});

export type BulkOptions<Row, Index> = ReturnType<typeof bulkOptions<Row, Index>>;

export type BulkValues = ValuesOf<BulkOptions<never, never>> & { signal?: AbortSignal };
