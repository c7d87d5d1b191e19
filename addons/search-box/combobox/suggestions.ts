import type { ApiError, Failure, Place } from '../../../entry/lite.js';
import type { Host, Trigger } from './host.js';
import { Searcher } from './searcher.js';
import { placesIn, type State } from './state.js';
import { TypingPause } from './typing-pause.js';

const PERMISSION_DENIED = 1;

/** Finds what to suggest for the text in an input. Whatever comes back after the state has changed is stale. */
export class Suggestions {
  #state: State = { name: 'idle' };
  readonly #searcher = new Searcher();
  readonly #pause = new TypingPause();
  readonly #input: HTMLInputElement;
  readonly #host: Host;
  readonly #onChange: (before: State) => void;

  constructor(input: HTMLInputElement, host: Host, onChange: (before: State) => void) {
    this.#input = input;
    this.#host = host;
    this.#onChange = onChange;
  }

  get state(): State {
    return this.#state;
  }

  enter(state: State): State {
    const before = this.#state;
    this.#state = state;
    this.#onChange(before);
    return state;
  }

  /** Forgets the suggestions and the choice, and ends any search. */
  reset(): void {
    this.#searcher.forget();
    this.enter({ name: 'idle' });
  }

  async searchSoon(): Promise<void> {
    const { length } = this.#input.value.trim();
    if (this.#state.name === 'broken' && length) return;
    let settings;
    try {
      settings = this.#host.settings();
    } catch (error) {
      return this.#fail(error as Failure, 'input');
    }
    const paused = this.#pause.after(this.#input.value, settings.delay);
    if (!length || length < settings.minLength) return this.reset();
    const waiting = this.enter({ name: 'waiting', places: placesIn(this.#state) });
    await paused;
    if (this.#state === waiting) await this.search('input');
  }

  /** Gives the places, unless the search failed or was overtaken. */
  async search(trigger: Trigger): Promise<Place[] | undefined> {
    const query = this.#input.value.trim();
    const searching = this.enter({ name: 'searching', places: placesIn(this.#state) });
    let places;
    try {
      const answer = this.#searcher.find(this.#host.settings().chain, query);
      this.#host.onSearch?.();
      const found = await answer;
      places = this.#host.filter?.(found) ?? found;
    } catch (error) {
      if (this.#state === searching) this.#fail(error as Failure, trigger);
      return undefined;
    }
    if (this.#state !== searching) return undefined;
    if (this.#input.value.trim() !== query) {
      this.reset();
      return undefined;
    }
    this.enter({ name: 'answered', places });
    this.#host.onResults(places, query, trigger);
    return places;
  }

  /** Gives the address where the user is, unless there is none or they have typed since. */
  async locate(): Promise<Place | undefined> {
    const locating = this.enter({ name: 'locating' });
    const labels = this.#host.labels();
    let message = labels.locateFailed;
    try {
      const place = await this.#host.locator?.()?.(this.#host.settings().chain);
      if (place) return this.#state === locating ? place : undefined;
    } catch (error) {
      if (error instanceof Error) this.#host.onFailure(error as Failure, 'submit');
      else if ((error as GeolocationPositionError).code === PERMISSION_DENIED) message = labels.locateRefused;
    }
    if (this.#state === locating) this.enter({ name: 'failed', message });
    return undefined;
  }

  #fail(error: Failure, trigger: Trigger): void {
    if (error.name === 'AbortError') return this.reset();
    const labels = this.#host.labels();
    const isKeyRefused = [401, 403].includes((error as ApiError).status);
    // Text that is too long is the user's to mend.
    const isSetUpWrongly = error.name === 'ValidationError' && error.option !== 'query';
    if (isKeyRefused) this.enter({ name: 'broken', message: labels.keyRefused });
    else if (isSetUpWrongly) this.enter({ name: 'broken', message: error.message });
    else this.enter({ name: 'failed', message: labels.failed });
    this.#host.onFailure(error, trigger);
  }
}
