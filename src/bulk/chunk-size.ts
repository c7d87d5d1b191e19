import { FULL_SIZE } from './work.js';

/** A try at a larger size may waste five requests, so this keeps that waste to about a fifth. */
const PASSES_TO_GROW = 50;

/** The largest chunk that a run sends. It halves when that is too large, and grows back after a while. */
export class ChunkSize {
  limit = FULL_SIZE;
  #passes = 0;

  notePass(size: number): void {
    this.limit = Math.max(this.limit, size);
    if (++this.#passes % PASSES_TO_GROW === 0) this.limit = Math.min(2 * this.limit, FULL_SIZE);
  }

  noteTooLarge(size: number): void {
    // While far larger ones pass, the cause is one row, which splitting will single out.
    if (size <= this.limit / 2) return;
    this.limit = Math.min(this.limit, Math.ceil(size / 2));
    this.#passes = 0;
  }
}
