import type { ApiError, Failure, Place } from '../../entry/index.js';
import { writeField } from './dom.js';
import type { Labels } from './labels.js';
import { textOf } from './place-text.js';
import { type ExtraClasses, Popup } from './popup.js';
import { preconnect, type Search, Searcher } from './searcher.js';

export type Trigger = 'input' | 'submit';

export interface Settings {
  chain: Search;
  delay: number;
  minLength: number;
  preconnect: boolean;
}

/** What the combobox needs of the markup around it, and tells it. */
export interface Host {
  classes?: ExtraClasses;
  /** Is asked anew for each search. It throws if the box is set up wrongly. */
  settings(): Settings;
  labels(): Labels;
  filter?(places: Place[]): Place[];
  onSearch?(): void;
  onResults(places: Place[], query: string, trigger: Trigger): void;
  onFailure(error: Failure, trigger: Trigger): void;
  onHighlight?(place: Place): void;
  /** Runs as part of a choice, so what it writes in the input is no edit. */
  fill?(place: Place): void;
  onSelect(place: Place): void;
  /** The text was edited, which ends the choice if there was one. */
  onEdit(dropped: Place | undefined): void;
}

type State =
  | { name: 'idle' }
  /** The suggestions for the text before stay meanwhile, so that the list does not flicker. */
  | { name: 'searching'; places: Place[] }
  | { name: 'answered'; places: Place[] }
  /** Another try may work. */
  | { name: 'failed' }
  /** A refused key or a bad setting. Nothing is sent, and the input is a plain field. */
  | { name: 'broken'; message: string }
  | { name: 'chosen'; place: Place; text: string };

const NONE = -1;
/** Safari ends a composition before it tells of the key that did so, and marks that key with this code. */
const IME_KEY_CODE = 229;

/** The ARIA combobox pattern on an input, with places for suggestions. It knows nothing of the markup around it. */
export class Combobox {
  readonly input: HTMLInputElement;
  readonly #host: Host;
  readonly #popup: Popup;
  readonly #searcher = new Searcher();
  readonly #listening = new AbortController();
  #state: State = { name: 'idle' };
  #isOpen = false;
  #active = NONE;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isWriting = false;

  constructor(input: HTMLInputElement, host: Host) {
    this.input = input;
    this.#host = host;
    this.#popup = new Popup(input, host.classes ?? {}, (index) => this.#choose(this.#places[index]!));
    input.setAttribute('role', 'combobox');
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-expanded', 'false');
    if (!input.hasAttribute('autocomplete')) input.autocomplete = 'off';

    const options = { signal: this.#listening.signal };
    input.addEventListener('input', (event) => this.#onInput(event as InputEvent), options);
    input.addEventListener('compositionend', () => this.#searchSoon(), options);
    input.addEventListener('keydown', (event) => this.#onKey(event), options);
    input.addEventListener('focus', () => this.#onFocus(), options);
    input.addEventListener('blur', () => this.close(), options);
  }

  /** For the host to put in the page. */
  get popup(): HTMLElement {
    return this.#popup.element;
  }

  /** The choice, for as long as the input holds its text. A script can change that without an event. */
  get place(): Place | undefined {
    const state = this.#state;
    return state.name === 'chosen' && state.text === this.input.value ? state.place : undefined;
  }

  /** Puts a choice in the input, or empties it. The host is not told. */
  setPlace(place: Place | undefined, alsoWrite?: () => void): void {
    this.reset();
    this.#isWriting = true;
    try {
      writeField(this.input, place ? textOf(place) : '');
      alsoWrite?.();
    } finally {
      this.#isWriting = false;
    }
    if (place) this.#enter({ name: 'chosen', place, text: this.input.value });
  }

  /** Searches for what is typed, now and whatever its length. */
  submit(): void {
    this.#isOpen = true;
    if (this.input.value.trim()) void this.#search('submit');
  }

  close(): void {
    this.#isOpen = false;
    // A search that has not left yet is not worth its quota any more.
    if (this.#timer !== undefined) this.#enter({ name: 'idle' });
    this.#render(NONE);
  }

  /** Forgets the suggestions and the choice, and ends any search. The text stays. */
  reset(): void {
    this.#searcher.forget();
    this.#isOpen = false;
    this.#enter({ name: 'idle' });
  }

  /** Forgets what earlier settings found, and keeps the choice. */
  refresh(): void {
    if (this.#state.name === 'chosen') return;
    const wasSearching = this.#isOpen && this.#state.name === 'searching';
    this.reset();
    if (wasSearching) this.#searchSoon();
  }

  destroy(): void {
    this.reset();
    this.#listening.abort();
    this.popup.remove();
  }

  get #places(): Place[] {
    return 'places' in this.#state ? this.#state.places : [];
  }

  #onFocus(): void {
    // The key may have been mended since.
    if (this.#state.name === 'broken') this.#enter({ name: 'idle' });
    try {
      const settings = this.#host.settings();
      if (settings.preconnect) preconnect(settings.chain);
    } catch {
      // The search itself will say what is wrong.
    }
  }

  #onInput(event: InputEvent): void {
    if (this.#isWriting) return;
    const dropped = this.#state.name === 'chosen' ? this.#state.place : undefined;
    const isFocused = (this.input.getRootNode() as Document).activeElement === this.input;
    const isAutofill = event.isTrusted && !isFocused;
    if (event.isComposing || isAutofill) this.reset();
    else this.#searchSoon();
    this.#host.onEdit(dropped);
  }

  #onKey(event: KeyboardEvent): void {
    // oxlint-disable-next-line typescript/no-deprecated
    if (event.isComposing || event.keyCode === IME_KEY_CODE) return;
    if (this.#handleKey(event.key)) event.preventDefault();
  }

  /** Gives whether the key was used. If it was not, it does what it would in any input. */
  #handleKey(key: string): boolean {
    const isShown = this.#isOpen && this.#state.name !== 'idle';
    if (key === 'Escape' && isShown) {
      this.close();
      return true;
    }
    const isPlainField = this.#state.name === 'broken' || !!this.place || !this.input.value.trim();
    if (isPlainField) return false;
    const active = this.#places[this.#active];
    switch (key) {
      case 'Enter':
        if (active) this.#choose(active);
        else this.submit();
        return this.#state.name !== 'broken';
      case 'ArrowDown':
      case 'ArrowUp':
        this.#move(key === 'ArrowDown' ? 1 : -1);
        return true;
      default:
        return false;
    }
  }

  #move(step: 1 | -1): void {
    const { length } = this.#places;
    if (!length) return this.submit();
    const from = this.#active === NONE && step < 0 ? length : this.#active;
    this.#isOpen = true;
    this.#render((from + step + length) % length);
    this.#host.onHighlight?.(this.#places[this.#active]!);
  }

  #choose(place: Place): void {
    this.setPlace(place, () => this.#host.fill?.(place));
    this.#host.onSelect(place);
  }

  #searchSoon(): void {
    const { length } = this.input.value.trim();
    if (this.#state.name === 'broken' && length) return;
    try {
      const { delay, minLength } = this.#host.settings();
      if (!length || length < minLength) return this.reset();
      this.#isOpen = true;
      this.#enter({ name: 'searching', places: this.#places });
      this.#timer = setTimeout(() => void this.#search('input'), delay);
    } catch (error) {
      this.#isOpen = true;
      this.#fail(error as Failure, 'input');
    }
  }

  async #search(trigger: Trigger): Promise<void> {
    const query = this.input.value.trim();
    const searching: State = { name: 'searching', places: this.#places };
    this.#enter(searching);
    let places;
    try {
      const answer = this.#searcher.find(this.#host.settings().chain, query);
      this.#host.onSearch?.();
      const found = await answer;
      places = this.#host.filter?.(found) ?? found;
    } catch (error) {
      if (this.#state === searching) this.#fail(error as Failure, trigger);
      return;
    }
    // Anything that has happened since has made the answer stale.
    if (this.#state !== searching) return;
    if (this.input.value.trim() !== query) return this.reset();
    this.#enter({ name: 'answered', places });
    this.#host.onResults(places, query, trigger);
  }

  #fail(error: Failure, trigger: Trigger): void {
    if (error.name === 'AbortError') return this.reset();
    const isKeyRefused = [401, 403].includes((error as ApiError).status);
    // Text that is too long is the user's to mend.
    const isSetUpWrongly = error.name === 'ValidationError' && error.option !== 'query';
    if (isKeyRefused) this.#enter({ name: 'broken', message: this.#host.labels().keyRefused });
    else this.#enter(isSetUpWrongly ? { name: 'broken', message: error.message } : { name: 'failed' });
    this.#host.onFailure(error, trigger);
  }

  #enter(state: State): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const before = this.#places;
    this.#state = state;
    if (this.#places !== before) this.#popup.fill(this.#places, this.#host.labels());
    this.#render(NONE);
  }

  #render(active: number): void {
    this.#active = active;
    const [look, message] = this.#isOpen ? describe(this.#state, this.#host.labels()) : ['closed', ''];
    this.#popup.show(look, message);
    this.#popup.highlight(active);
  }
}

function describe(state: State, labels: Labels): [look: string, message: string] {
  switch (state.name) {
    case 'searching':
      return ['searching', labels.searching];
    case 'answered':
      return state.places.length ? ['found', labels.found(state.places.length)] : ['empty', labels.noResults];
    case 'failed':
      return ['failed', labels.failed];
    case 'broken':
      return ['failed', state.message];
    default:
      return ['closed', ''];
  }
}
