import { copy } from '../chain/copy.js';
import { ApiError } from '../errors.js';
import { errorIn } from './answers.js';
import type { Journal } from './journal.js';
import type { Listeners } from './listeners.js';
import { Slices } from './slices.js';
import type { Question, Sheet } from './work.js';

/** A search's `summary` is not enumerable, so a plain copy would leave it behind. */
function copyRow(row: unknown): unknown {
  const twin = copy(row);
  const summary = Array.isArray(row) && Object.getOwnPropertyDescriptor(row, 'summary');
  return summary ? Object.defineProperty(twin, 'summary', { ...summary, value: copy(summary.value) }) : twin;
}

/** The answer of bulk work as it fills up. Each row is written once, and the listeners and the journal hear of it. */
export class Ledger implements Sheet {
  readonly rows: unknown[];
  readonly slices = new Slices();
  /** Whether the server has answered for any row, in this run or an earlier one, be it with the row's own error. */
  hasAnswers = false;
  /** Why rows were last given up. */
  lastLoss: unknown;
  readonly #isWritten: Uint8Array;
  #written = 0;
  /** By their JSON, so that equal errors are one object. */
  readonly #revived = new Map<string, ApiError>();
  readonly #listeners: Listeners;
  readonly #journal: Journal | undefined;

  constructor(size: number, listeners: Listeners, journal: Journal | undefined) {
    this.#listeners = listeners;
    this.#journal = journal;
    // oxlint-disable-next-line unicorn/no-new-array -- Filling it first would be a long task.
    this.rows = new Array(size);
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
    this.rows[index] = row;
    this.#isWritten[index] = 1;
    this.#written++;
    this.#listeners.result(row, index);
  }

  /** Takes in a row that an earlier run paid for, from `resume` or the journal. Its error may have been through JSON. */
  admit(row: unknown): unknown {
    this.hasAnswers = true;
    const stored = errorIn(row);
    if (!stored || (stored as unknown) instanceof ApiError) return row;
    const { message, status, code, body, trackingId } = stored;
    const id = JSON.stringify(stored);
    if (!this.#revived.has(id))
      this.#revived.set(id, new ApiError(message, { status, code, body, trackingId }));
    return { error: this.#revived.get(id) };
  }

  async recall<Asked extends Question>(questions: Asked[]): Promise<Asked[]> {
    const kept = await this.#journal?.read(questions.map(({ identity }) => identity));
    const left: Asked[] = [];
    for (const [at, question] of questions.entries()) {
      const first = question.indexes[0]!;
      const known = kept?.[at] ?? (this.has(first) ? { row: this.rows[first] } : undefined);
      if (known) await this.#settle(question, this.admit(known.row));
      else left.push(question);
    }
    if (left.length < questions.length) this.#reportProgress();
    return left;
  }

  answer(question: Question, row: unknown): Promise<void> {
    this.hasAnswers = true;
    this.#journal?.write(question.identity, row);
    return this.#settle(question, row);
  }

  lose(question: Question, error: unknown): Promise<void> {
    this.lastLoss = error;
    return this.#settle(question, { error });
  }

  /** Another place turns out to have the same question. */
  repeat(question: Question, index: number): void {
    if (question.settled) this.write(index, copyRow(question.settled.row));
    else question.indexes.push(index);
  }

  /** Reports how far the work is, and waits until the journal has it all. */
  async checkpoint(): Promise<void> {
    await this.#journal?.flush();
    this.#reportProgress();
  }

  pause(isPaused: boolean): void {
    this.#listeners.pause(isPaused);
  }

  #reportProgress(): void {
    this.#listeners.progress(this.#written, this.rows.length);
  }

  #settle(question: Question, row: unknown): Promise<void> {
    // `onResult` may change the first row before the copies are made.
    const untouched = this.#listeners.seesRows ? copyRow(row) : row;
    question.settled = { row: untouched };
    const { indexes } = question;
    return this.slices.each(indexes.length, (at) => this.write(indexes[at]!, at ? copyRow(untouched) : row));
  }
}
