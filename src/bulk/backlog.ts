import { RETRIES_UNCHANGED } from './decide.js';
import type { Chunk, Source } from './work.js';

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

  constructor(source: Source) {
    this.#source = source;
  }

  /** Whether any waiting row is beyond suspicion. */
  get hasFreshRows(): boolean {
    return this.#front.length > 0;
  }

  put(entry: Entry, chunks: Chunk[]): void {
    const entries = withChunks(entry, chunks);
    const isStuck = ({ chunk }: Entry) => entry.failures > RETRIES_UNCHANGED && chunk === entry.chunk;
    if (!entry.strikes && !entries.some(isStuck)) return void this.#front.unshift(...entries);
    const after = this.#back.findIndex(({ strikes }) => strikes > entry.strikes);
    this.#back.splice(after < 0 ? this.#back.length : after, 0, ...entries);
  }

  async take(sizeLimit: number): Promise<Entry | undefined> {
    if (!this.#front.length) await this.#readAhead(1);
    const line = this.#front.length ? this.#front : this.#back;
    while (line[0] && line[0].chunk.size > sizeLimit) {
      const entry = line.shift()!;
      line.unshift(...withChunks(entry, entry.chunk.halves()));
    }
    return line.shift();
  }

  /** The chunk that has just failed, if it is small enough and may go again unchanged. */
  takeRetry(sizeLimit: number): Entry | undefined {
    const [entry] = this.#front;
    const isRetry = entry?.dueAt && entry.failures <= RETRIES_UNCHANGED && entry.chunk.size <= sizeLimit;
    return isRetry ? this.#front.shift() : undefined;
  }

  /** One row at random, after reading so many more chunks. Bad rows often stand together, so it leans to the far end. */
  async takeRow(readAhead: number): Promise<Entry | undefined> {
    await this.#readAhead(readAhead);
    const line = this.#front.length ? this.#front : this.#back;
    const at = line === this.#front ? Math.floor(line.length * Math.cbrt(Math.random())) : 0;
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
