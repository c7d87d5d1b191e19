import { copy } from '../chain/copy.js';
import { ApiError, type Failure } from '../errors.js';
import { classify } from '../transport/fault.js';
import { errorIn } from './answers.js';
import type { Journal } from './journal.js';
import type { Listeners } from './listeners.js';
import { Slices } from './slices.js';
import type { Item } from './work.js';

/** A search's `summary` is not enumerable, so a plain copy would leave it behind. */
function copyRow(row: unknown): unknown {
  const twin = copy(row);
  const summary = Array.isArray(row) && Object.getOwnPropertyDescriptor(row, 'summary');
  return summary ? Object.defineProperty(twin, 'summary', { ...summary, value: copy(summary.value) }) : twin;
}

/** The answer of bulk work as it fills up. Each row is written once, and the listeners and the journal hear of it. */
export class Results {
  /** Until a row is written, it holds its last error, if it has had one. */
  readonly rows: unknown[];
  readonly slices = new Slices();
  readonly listeners: Listeners;
  /** Whether the server has answered for any row, in this run or an earlier one, be it with the row's own error. */
  hasAnswers = false;
  /** The last error of a whole request that became a row's result. */
  lastLoss: Failure | undefined;
  readonly #isWritten: Uint8Array;
  #written = 0;
  /** By first index: the rows as they were before `onResult` could change them. */
  readonly #untouched: unknown[];
  /** By their JSON, so that equal errors are one object. */
  readonly #revived = new Map<string, Failure>();
  readonly #journal: Journal | undefined;

  constructor(size: number, listeners: Listeners, journal: Journal | undefined) {
    this.listeners = listeners;
    this.#journal = journal;
    // oxlint-disable-next-line unicorn/no-new-array -- Filling it first would be a long task.
    this.rows = new Array(size);
    this.#untouched = listeners.seesRows ? this.rows.slice() : this.rows;
    this.#isWritten = new Uint8Array(size);
  }

  get isComplete(): boolean {
    return this.#written === this.rows.length;
  }

  has(index: number): boolean {
    return this.#isWritten[index] === 1;
  }

  write(index: number, row: unknown): void {
    if (this.has(index)) return;
    this.#untouched[index] = this.listeners.seesRows ? copyRow(row) : row;
    this.rows[index] = row;
    this.#isWritten[index] = 1;
    this.#written++;
    this.listeners.result(row, index);
  }

  /** Gives a place its own copy of a row that is written. */
  repeat(first: number, index: number): void {
    if (!this.has(index)) this.write(index, copyRow(this.#untouched[first]));
  }

  /** Takes in a row that an earlier run paid for, from `resume` or the journal. Its error may have been through JSON. */
  admit(row: unknown): unknown {
    this.hasAnswers = true;
    const stored = errorIn(row);
    if (!stored || stored instanceof ApiError) return row;
    const { message, status, code, body, trackingId } = stored as unknown as ApiError;
    const id = JSON.stringify(stored);
    if (!this.#revived.has(id))
      this.#revived.set(id, classify(new ApiError(message, { status, code, body, trackingId })));
    return { error: this.#revived.get(id) };
  }

  /** Fills in what `resume` or the journal knows, and gives the items that are left. */
  async recall<Asked extends Item>(items: Asked[]): Promise<Asked[]> {
    const kept = await this.#journal?.read(items.map(({ identity }) => identity));
    const left: Asked[] = [];
    for (const [at, item] of items.entries()) {
      const first = item.indexes[0]!;
      const known = kept?.[at] ?? (this.has(first) ? { row: this.rows[first] } : undefined);
      if (known) await this.#writeAll(item, this.admit(known.row));
      else left.push(item);
    }
    if (left.length < items.length) this.listeners.progress(this.#written, this.rows.length);
    return left;
  }

  /** Writes an item's row: what the server said of it, or else the error of the request that held it. */
  settle(item: Item, row: unknown, isAnswer: boolean): Promise<void> | void {
    // A known cell of a matrix may have ridden along.
    if (this.has(item.indexes[0]!)) return;
    if (isAnswer) this.#journal?.add(item.identity, row);
    else this.lastLoss = errorIn(row);
    return this.#writeAll(item, row);
  }

  /** Keeps the error for the item's rows, in case the run stops before they are written. */
  noteError({ indexes }: Item, error: Failure): void {
    for (const index of indexes) if (!this.has(index)) this.rows[index] = { error };
  }

  /** Reports how far the work is, and waits until the journal has it all. */
  async checkpoint(): Promise<void> {
    await this.#journal?.flush();
    this.listeners.progress(this.#written, this.rows.length);
  }

  #writeAll({ indexes }: Item, row: unknown): Promise<void> | void {
    const first = indexes[0]!;
    this.write(first, row);
    if (indexes.length > 1) return this.slices.each(indexes.length, (at) => this.repeat(first, indexes[at]!));
  }
}
