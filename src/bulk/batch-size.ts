export const LARGEST_BATCH = 100;
const REMEMBERED = 5;

/** How many items go in a request: as many as both the server and the link can manage in time. */
export class BatchSize {
  /** It comes down after a 408, and stays at the size that worked. */
  #forServer = LARGEST_BATCH;
  /** It comes down after a timeout, and goes up again when replies are quick. */
  #forLink = LARGEST_BATCH;
  /** The sizes of the last requests, with 0 for one that got a 408. */
  #recent: number[] = [];

  get current(): number {
    return Math.min(this.#forServer, this.#forLink);
  }

  notePass(size: number): void {
    this.#recent = [...this.#recent, size].slice(-REMEMBERED);
  }

  noteQuickPass(size: number): void {
    this.#forLink = Math.max(this.#forLink, 2 * size);
  }

  noteSlowLink(size: number): void {
    this.#forLink = Math.min(this.#forLink, Math.ceil(size / 2));
  }

  noteSlowServer(size: number): void {
    this.notePass(0);
    // While others of this size pass, the cause is one slow item, which the halving will single out.
    const doOthersPass = this.#recent.some((passed) => passed >= size);
    if (!doOthersPass) this.#forServer = Math.min(this.#forServer, Math.ceil(size / 2));
  }
}
