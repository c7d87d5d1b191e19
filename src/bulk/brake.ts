/** Stops the spending of one run: nothing more is sent that would be billed. The first reason counts. */
export class Brake {
  /** What the rows that were not sent fail with. */
  reason: unknown;
  readonly #controller = new AbortController();

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get isOn(): boolean {
    return this.signal.aborted;
  }

  apply(reason: unknown): void {
    this.reason ??= reason;
    this.#controller.abort();
  }
}
