import { handler } from '../chain/handlers.js';
import { local, type Option, option } from '../options/option.js';
import { expect } from '../values/expect.js';

export type Progress = (done: number, total: number) => void;
export type PauseListener = (isPaused: boolean) => void;
export type ResultListener<Row, Index> = (result: Row, index: Index) => void;

/** An earlier answer, perhaps after a trip through JSON. */
export type Earlier = readonly unknown[];

const listener = <Listener>() => local(handler as unknown as Option<Listener, Listener>);

const earlier = option<Earlier, Earlier>((value) => {
  expect(Array.isArray(value), "an earlier answer, or an abort's partial", value);
  return value;
});

/** The options of bulk work whose answer holds a `Row` at each `Index`. */
export const bulkOptions = <Row, Index>() => ({
  /** Is told, as parts arrive, how many items or cells are done, and how many there are. */
  onProgress: listener<Progress>(),
  /** Gets each item or cell of the answer once, with its index, as soon as it is known. */
  onResult: listener<ResultListener<Row, Index>>(),
  /** Is told `true` when an outage pauses the work, and `false` when that is over. */
  onPause: listener<PauseListener>(),
  /** An earlier answer of the same work, or an abort's `partial`. Only what it lacks is sent. */
  resume: { ...local(earlier), isBorrowed: true } as Option<Earlier, Earlier>,
});

export type BulkOptions<Row, Index> = ReturnType<typeof bulkOptions<Row, Index>>;
