import type { Place } from '../../../entry/lite.js';
import { isFocused } from '../dom.js';
import { lacksDetails } from '../from-places.js';
import { CLOSED, rowsOf, statusOf } from './announce.js';
import { holdBackBrowserSuggestions } from './browser-suggestions.js';
import type { Host } from './host.js';
import { type KeyActions, listenForEscape, listenForKeys } from './keys.js';
import { Popup } from './popup.js';
import { preconnect } from './searcher.js';
import { placesIn, type State } from './state.js';
import { Suggestions } from './suggestions.js';

const NONE = -1;

/** The ARIA combobox pattern on an input, with places for suggestions. It knows nothing of the markup around it. */
export class Combobox {
  readonly #input: HTMLInputElement;
  readonly #host: Host;
  readonly #popup: Popup;
  readonly #suggestions: Suggestions;
  readonly #listening = new AbortController();
  #focus: AbortController | undefined;
  /** `dismissed` is closed by Escape, after which Enter is the form's. */
  #list: 'open' | 'closed' | 'dismissed' = 'closed';
  #active = NONE;

  readonly #keys: KeyActions = {
    escape: () => this.#dismiss(),
    enter: () => this.#confirm(),
    move: (step) => this.#move(step),
    // Only a deliberate choice may ask for the user's location.
    leave: () => this.#state.name !== 'offering' && this.#pick(this.#active),
    unmark: () => this.#render(NONE),
  };

  constructor(input: HTMLInputElement, host: Host) {
    this.#input = input;
    this.#host = host;
    this.#popup = new Popup(input, host.classes ?? {}, (index) => this.#pick(index));
    this.#suggestions = new Suggestions(input, host, (before) => this.#onChange(before));
    const { signal } = this.#listening;
    input.addEventListener('input', () => this.noteEdit(), { signal });
    input.addEventListener('focus', () => this.#onFocus(), { signal });
    input.addEventListener('blur', () => this.leave(), { signal });
    listenForKeys(input, this.#keys, signal);
    if (isFocused(input)) this.#onFocus();
  }

  /** For the host to put in the page. */
  get popup(): HTMLElement {
    return this.#popup.element;
  }

  noteEdit(): void {
    // An input method may end its composition once more after a choice.
    if (this.#host.hasChoice()) return;
    if (this.#isInUse) {
      this.#list = 'open';
      void this.#suggestions.searchSoon();
      this.#offerLocation();
    } else {
      this.reset();
    }
    this.#host.onEdit();
  }

  /** Searches for what is typed, now and whatever its length. */
  async submit(takesFirst = false): Promise<void> {
    if (!this.#input.value.trim()) return;
    this.#list = 'open';
    const places = await this.#suggestions.search('submit');
    if (places && takesFirst && this.#list === 'open') this.#pick(0);
  }

  /** The input has lost the focus, or can no longer be used. */
  leave(): void {
    this.#focus?.abort();
    this.#close('closed');
  }

  /** Forgets the suggestions, and ends any search. The text stays. */
  reset(): void {
    this.#list = 'closed';
    this.#suggestions.reset();
  }

  /** Forgets what earlier settings found. */
  refresh(): void {
    const { name } = this.#state;
    if (name === 'offering' || name === 'locating') return;
    const wasSearching = this.#list === 'open' && (name === 'waiting' || name === 'searching');
    this.#suggestions.reset();
    if (wasSearching) void this.#suggestions.searchSoon();
  }

  destroy(): void {
    this.leave();
    this.reset();
    this.#listening.abort();
    this.popup.remove();
  }

  get #state(): State {
    return this.#suggestions.state;
  }

  get #isInUse(): boolean {
    return isFocused(this.#input) && !this.#input.readOnly && !this.#input.disabled;
  }

  get #isPlainField(): boolean {
    return this.#state.name === 'broken' || this.#host.hasChoice() || !this.#input.value.trim();
  }

  #onFocus(): void {
    this.#focus?.abort();
    this.#focus = new AbortController();
    listenForEscape(this.#input, this.#keys, this.#focus.signal);
    holdBackBrowserSuggestions(this.#input, this.#focus.signal);
    // The key may have been mended since.
    if (this.#state.name === 'broken') this.reset();
    // The browser's question about permission takes the focus and gives it back.
    if (this.#state.name === 'locating') this.#open(NONE);
    else this.#offerLocation();
    try {
      const settings = this.#host.settings();
      if (settings.preconnect && this.#isInUse) preconnect(settings.chain);
    } catch {
      // The search itself will say what is wrong.
    }
  }

  #offerLocation(): void {
    if (this.#input.value || !this.#isInUse || !this.#host.locator?.()) return;
    this.#list = 'open';
    this.#suggestions.enter({ name: 'offering' });
  }

  #dismiss(): boolean {
    if (this.#list !== 'open' || this.#state.name === 'idle') return false;
    this.#close('dismissed');
    return true;
  }

  #confirm(): boolean {
    if (this.#pick(this.#active)) return true;
    if (this.#isPlainField || (this.#list === 'dismissed' && this.#input.form)) return false;
    void this.submit(this.#host.takesFirst?.());
    return this.#state.name !== 'broken';
  }

  #move(step: 1 | -1): boolean {
    if (this.#state.name !== 'offering' && this.#isPlainField) return false;
    const { length } = this.#popup;
    if (!length) {
      void this.submit();
      return true;
    }
    const from = this.#active === NONE && step < 0 ? length : this.#active;
    this.#open((from + step + length) % length);
    const place = placesIn(this.#state)[this.#active];
    if (place) this.#host.onHighlight?.(place);
    return true;
  }

  /** Gives whether there is such a row. */
  #pick(index: number): boolean {
    if (index < 0 || index >= this.#popup.length) return false;
    const place = placesIn(this.#state)[index];
    if (place && !lacksDetails(place)) this.#choose(place);
    else
      void (place ? this.#suggestions.complete(place) : this.#suggestions.locate()).then(
        (found) => found && this.#choose(found),
      );
    return true;
  }

  #choose(place: Place): void {
    this.reset();
    this.#host.onSelect(place, this.#input.value);
  }

  #open(active: number): void {
    this.#list = 'open';
    this.#render(active);
  }

  #close(how: 'closed' | 'dismissed'): void {
    this.#list = how;
    // A search that has not left yet is not worth its quota any more.
    if (this.#state.name === 'waiting') this.#suggestions.enter({ name: 'idle' });
    this.#render(NONE);
  }

  #onChange(before: State): void {
    const state = this.#state;
    const hasSameRows = 'places' in state && state.places === placesIn(before) && before.name !== 'offering';
    if (!hasSameRows) this.#popup.fill(rowsOf(state, this.#host.labels()), this.#host.labels());
    this.#render(NONE);
  }

  #render(active: number): void {
    const labels = this.#host.labels();
    const status = this.#list === 'open' ? statusOf(this.#state, labels) : CLOSED;
    if (status !== CLOSED) this.#host.onOpen?.(this.popup);
    this.#active = active;
    this.#popup.show(status, placesIn(this.#state).length ? labels.credit : '');
    this.#popup.highlight(active);
  }
}
