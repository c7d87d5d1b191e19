export const LARGEST_BATCH = 100;
const REMEMBERED = 5;

/** How many items go in a request: as many as both the server and the link can manage. One is a single call. */
export class BatchSize {
  /** It comes down when the server refuses a size, and stays at the size that worked. */
  #forServer = LARGEST_BATCH;
  /** It comes down when no answer arrives, and goes up again when replies are quick. */
  #forLink = LARGEST_BATCH;
  /** The sizes of the last requests, with 0 for one that was refused. */
  #recent: number[] = [];

  get current(): number {
    return Math.min(this.#forServer, this.#forLink);
  }

  notePass(size: number): void {
    this.#recent = [...this.#recent, size].slice(-REMEMBERED);
    this.#forServer = Math.max(this.#forServer, size);
  }

  noteQuickPass(size: number): void {
    this.#forLink = Math.max(this.#forLink, 2 * size);
  }

  limitLink(smaller: number): void {
    this.#forLink = Math.min(this.#forLink, smaller);
  }

  limitServer(smaller: number): void {
    this.notePass(0);
    // While larger ones pass, the cause is one item, which the halving will single out.
    if (this.#recent.every((passed) => passed <= smaller))
      this.#forServer = Math.min(this.#forServer, smaller);
  }
}
