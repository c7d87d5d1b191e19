import { Chain, typeahead } from '../../../entry/lite.js';

/** Tells when the typist has paused, by `typeahead`'s own debounce on a chain that sends nothing. */
export class TypingPause {
  #current: { delay: number | undefined; wait(text: string): Promise<unknown> } | undefined;

  /** Without a `delay`, the wait follows the typist. It learns from every text, so give it each one. */
  async after(text: string, delay: number | undefined): Promise<void> {
    if (!this.#current || this.#current.delay !== delay) {
      const idle = Chain({ query: { converter: String }, signal: {} }, async () => {});
      this.#current = { delay, wait: typeahead(idle, { delay }) };
    }
    // Text that it refuses is left to the search itself, which says why.
    await this.#current.wait(text).catch(() => {});
  }
}
