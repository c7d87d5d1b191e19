import { RETRIES_UNCHANGED } from './decide.js';
import { type Chunk, FULL_SIZE, type Source } from './work.js';

/** A try at a larger size may waste five requests, so this keeps that waste to about a fifth. */
const PASSES_TO_GROW = 50;

/** A chunk, and what has happened to its rows. */
export interface Entry {
  chunk: Chunk;
  /** How often they have failed. */
  failures: number;
  /** How many of those failures they may have caused themselves. */
  strikes: number;
  firstSentAt?: number;
  /** When its backoff ends. */
  dueAt?: number;
}

const withChunks = (entry: Entry, chunks: Chunk[]) => chunks.map((chunk) => ({ ...entry, chunk }));

/** The queue of chunks. Its front reads from the source as needed, and rows that keep failing wait at the back. */
export class Backlog {
  readonly #front: Entry[] = [];
  /** The fewest strikes come first. */
  readonly #back: Entry[] = [];
  readonly #source: Source;
  /** The largest chunk to send. It halves when that is too large, and grows back after a while. */
  #sizeLimit = FULL_SIZE;
  #passes = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Whether any waiting row is beyond suspicion. */
  get hasFreshRows(): boolean {
    return this.#front.length > 0;
  }

  notePass(size: number): void {
    const growth = ++this.#passes % PASSES_TO_GROW ? 1 : 2;
    this.#sizeLimit = Math.min(growth * Math.max(this.#sizeLimit, size), FULL_SIZE);
  }

  noteTooLarge(size: number): void {
    // While far larger ones pass, the cause is one row, which splitting will single out.
    if (size <= this.#sizeLimit / 2) return;
    this.#sizeLimit = Math.min(this.#sizeLimit, Math.ceil(size / 2));
    this.#passes = 0;
  }

  put(entry: Entry, chunks: Chunk[]): void {
    const entries = withChunks(entry, chunks);
    const isStuck = ({ chunk }: Entry) => entry.failures > RETRIES_UNCHANGED && chunk === entry.chunk;
    if (!entry.strikes && !entries.some(isStuck)) return void this.#front.unshift(...entries);
    const after = this.#back.findIndex(({ strikes }) => strikes > entry.strikes);
    this.#back.splice(after < 0 ? this.#back.length : after, 0, ...entries);
  }

  async take(): Promise<Entry | undefined> {
    if (!this.#front.length) await this.#readAhead(1);
    const line = this.#front.length ? this.#front : this.#back;
    while (line[0] && line[0].chunk.size > this.#sizeLimit) {
      const entry = line.shift()!;
      line.unshift(...withChunks(entry, entry.chunk.halves()));
    }
    return line.shift();
  }

  /** The chunk that has just failed, if it is small enough and may go again unchanged. */
  takeRetry(largest: number): Entry | undefined {
    const [entry] = this.#front;
    if (!entry?.dueAt || entry.failures > RETRIES_UNCHANGED) return undefined;
    return entry.chunk.size <= Math.min(largest, this.#sizeLimit) ? this.#front.shift() : undefined;
  }

  /** One row at random, after reading so many more chunks. Bad rows often stand together, so it leans to the far end. */
  async takeRow(readAhead: number): Promise<Entry | undefined> {
    await this.#readAhead(readAhead);
    const line = this.#front.length ? this.#front : this.#back;
    const at = line === this.#front ? Math.floor(line.length * Math.random() ** (1 / 3)) : 0;
    const entry = line[at];
    if (!entry) return undefined;
    const [probe, ...others] = entry.chunk.splitOffProbe();
    line.splice(at, 1, ...withChunks(entry, others));
    return { ...entry, chunk: probe!, failures: 0, dueAt: undefined };
  }

  async #readAhead(count: number): Promise<void> {
    for (let read = 0; read < count; read++) {
      const chunk = await this.#source();
      if (!chunk) return;
      this.#front.push({ chunk, failures: 0, strikes: 0 });
    }
  }
}
