import { type ApiError, type Failure, type Place, TimeoutError, TomTomError } from '../../../entry/lite.js';
import { fetchDetails } from '../from-places.js';
import type { Search } from '../search-chain.js';
import type { Host, Trigger } from './host.js';
import { Searcher } from './searcher.js';
import { placesIn, type State } from './state.js';
import { TypingPause } from './typing-pause.js';

const PERMISSION_DENIED = 1;
/** After this long, the suggestions for the text before would look like the answer. */
const SLOW = 1000;
const LONGEST_WAIT = 10_000;

/** Nobody waits for suggestions as long as a call may take, unless the page has set a `timeout`. */
function inTime<Answer>(answer: Promise<Answer>, chain: Search): Promise<Answer> {
  if (chain.timeout?.()) return answer;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new TimeoutError(`No answer within ${LONGEST_WAIT} ms`)),
      LONGEST_WAIT,
    );
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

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

  /** Forgets the suggestions, and ends any search. */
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
    const places = await this.#await(placesIn(this.#state), trigger, async (chain) => {
      const answer = this.#searcher.find(chain, query);
      this.#host.onSearch?.();
      const found = await answer;
      return this.#host.filter?.(found) ?? found;
    });
    if (!places) return undefined;
    this.enter({ name: 'answered', places });
    this.#host.onResults(places, query, trigger);
    return places;
  }

  /** Gives a suggestion's place with its position, unless that cannot be had or the user has typed since. */
  complete(suggestion: Place): Promise<Place | undefined> {
    return this.#await([], 'submit', async (chain) => {
      const place = await fetchDetails(chain, suggestion);
      if (!place) throw new TomTomError('Places Search has no details of this suggestion');
      return place;
    });
  }

  /** Shows that it is searching while `ask` runs, at first over the `earlier` places. */
  async #await<Answer>(
    earlier: Place[],
    trigger: Trigger,
    ask: (chain: Search) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const text = this.#input.value.trim();
    let searching = this.enter({ name: 'searching', places: earlier });
    const isCurrent = () => this.#state === searching;
    const slow = setTimeout(
      () => isCurrent() && (searching = this.enter({ name: 'searching', places: [] })),
      SLOW,
    );
    try {
      const { chain } = this.#host.settings();
      const answer = await inTime(ask(chain), chain);
      // A script can change the text without an event.
      if (isCurrent() && this.#input.value.trim() !== text) this.reset();
      return isCurrent() ? answer : undefined;
    } catch (error) {
      if (isCurrent()) this.#fail(error as Failure, trigger);
      return undefined;
    } finally {
      clearTimeout(slow);
    }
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
    this.#searcher.forget();
    const { failed, keyRefused } = this.#host.labels();
    // Text that is too long is the user's to mend.
    const isSetUpWrongly = error.name === 'ValidationError' && error.option !== 'query';
    if (isSetUpWrongly || [401, 403].includes((error as ApiError).status)) {
      // The reason is for the developer, and not for a shopper.
      console.error(`waychain: ${error.message}`);
      this.enter({ name: 'broken', message: keyRefused });
    } else this.enter({ name: 'failed', message: failed });
    this.#host.onFailure(error, trigger);
  }
}
