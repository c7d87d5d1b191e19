export const LARGEST_BATCH = 100;
const REMEMBERED = 5;

/** How many items go in a request. It comes down after a 408, and stays at the size that worked. */
export class BatchSize {
  current = LARGEST_BATCH;
  /** The sizes of the last requests, with 0 for one that timed out. */
  #recent: number[] = [];

  notePass(size: number): void {
    this.#recent = [...this.#recent, size].slice(-REMEMBERED);
  }

  noteTimeout(size: number): void {
    this.notePass(0);
    // While others of this size pass, the cause is one slow item, which the halving will single out.
    const doOthersPass = this.#recent.some((passed) => passed >= size);
    if (!doOthersPass) this.current = Math.min(this.current, Math.ceil(size / 2));
  }
}
