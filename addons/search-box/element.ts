import { type Failure, fuzzySearch, type Place, ValidationError } from '../../entry/index.js';
import { ATTRIBUTES, readSettings } from './attributes.js';
import { Combobox, type Host } from './combobox.js';
import { emptyHiddenFields, fillForm } from './form.js';
import { DEFAULT_LABELS, type Labels } from './labels.js';
import type { Search, SearchChain } from './searcher.js';
import { addStyles } from './styles.js';

export interface SearchEvents {
  'waychain-results': CustomEvent<{ results: Place[]; query: string }>;
  'waychain-select': CustomEvent<{ place: Place }>;
  /** The choice was dropped, or the text emptied. `place` is the choice that there was. */
  'waychain-clear': CustomEvent<{ place: Place | null }>;
  'waychain-failure': CustomEvent<{ error: Failure }>;
}

const TEXT_INPUT = 'input:not([type=hidden], [type=checkbox], [type=radio], [type=submit], [type=button])';

// On a server the class is defined, and never used.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/** `<waychain-search>`: gives the input inside it suggestions of places, or makes one. */
export class SearchElement extends Base {
  static readonly observedAttributes = ATTRIBUTES;

  #chain: SearchChain = fuzzySearch();
  #labels = DEFAULT_LABELS;
  #combobox: Combobox | undefined;
  #ownInput: HTMLInputElement | undefined;
  /** A choice that was set before there was an input. */
  #earlyPlace: Place | undefined;
  #connection: AbortController | undefined;
  #isCheckDue = false;

  /** What searches: any search chain, of any client. The attributes go on top of it. */
  get chain(): SearchChain {
    return this.#chain;
  }

  set chain(chain: SearchChain | null | undefined) {
    if (chain === this.#chain) return;
    this.#chain = chain ?? fuzzySearch();
    this.#reconfigure();
  }

  /** The choice, or `null`. Setting it fills the input, and fires none of the box's events. */
  get place(): Place | null {
    return this.#combobox?.place ?? this.#earlyPlace ?? null;
  }

  set place(place: Place | null | undefined) {
    if ((place ?? null) === this.place) return;
    if (this.#combobox) this.#combobox.setPlace(place ?? undefined);
    else this.#earlyPlace = place ?? undefined;
  }

  /** The box's words. Those that are not given stay English. */
  get labels(): Labels {
    return this.#labels;
  }

  set labels(labels: Partial<Labels> | null | undefined) {
    this.#labels = { ...DEFAULT_LABELS, ...labels };
    this.#nameOwnInput();
  }

  connectedCallback(): void {
    this.#takeEarlyProperties();
    const root = this.getRootNode() as Document | ShadowRoot;
    addStyles(root);

    this.#connection = new AbortController();
    const { signal } = this.#connection;
    root.addEventListener('reset', (event) => this.#onReset(event), { signal });
    // Not sooner, so that a framework that hydrates the element finds only the children that it made.
    for (const type of ['focusin', 'input', 'keydown']) {
      this.addEventListener(type, () => this.#placePopup(), { signal, capture: true });
    }
    // The parser may not have reached the input yet, and a framework may swap it.
    const observer = new MutationObserver(() => this.#enhance());
    observer.observe(this, { childList: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
    this.ownerDocument.addEventListener('DOMContentLoaded', () => this.#enhance(), { signal });
    this.#enhance();
    this.#checkSoon();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#combobox?.close();
    this.#combobox?.refresh();
  }

  attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
    if (before !== after) this.#reconfigure();
  }

  /** Properties that were set before the element was defined hide its accessors. */
  #takeEarlyProperties(): void {
    for (const name of ['chain', 'labels', 'place']) {
      const early = Object.getOwnPropertyDescriptor(this, name);
      if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
    }
  }

  #enhance(): void {
    const inputs = Array.from(this.querySelectorAll<HTMLInputElement>(TEXT_INPUT));
    const given = inputs.find((input) => input !== this.#ownInput);
    if (given) this.#ownInput?.remove();
    const input = given ?? inputs[0] ?? this.#makeInput();
    if (!input || input === this.#combobox?.input) return;

    this.#combobox?.destroy();
    // A copy of the element comes with a dead copy of its popup.
    this.querySelector('.waychain-popup')?.remove();
    this.#combobox = new Combobox(input, this.#hostFor(input));
    if (this.#earlyPlace) this.#combobox.setPlace(this.#earlyPlace);
    this.#earlyPlace = undefined;
  }

  #makeInput(): HTMLInputElement | undefined {
    const mayStillCome = this.ownerDocument.readyState === 'loading' && !this.nextSibling;
    if (mayStillCome) return undefined;
    this.#ownInput = this.ownerDocument.createElement('input');
    this.#nameOwnInput();
    this.prepend(this.#ownInput);
    return this.#ownInput;
  }

  #nameOwnInput(): void {
    for (const name of ['placeholder', 'aria-label'])
      this.#ownInput?.setAttribute(name, this.#labels.placeholder);
  }

  #placePopup(): void {
    const popup = this.#combobox?.popup;
    if (popup && popup.parentNode !== this) this.append(popup);
  }

  #hostFor(input: HTMLInputElement): Host {
    return {
      settings: () => this.#settings(),
      labels: () => this.#labels,
      onResults: (results, query) => this.#emit('waychain-results', { results, query }),
      onFailure: (error) => this.#emit('waychain-failure', { error }),
      fill: (place) => fillForm(input, place),
      onSelect: (place) => this.#emit('waychain-select', { place }),
      onEdit: (dropped) => {
        if (dropped) emptyHiddenFields(input);
        if (dropped || !input.value) this.#emit('waychain-clear', { place: dropped ?? null });
      },
    };
  }

  #settings() {
    if (typeof this.#chain.query === 'function') return readSettings(this, this.#chain as Search);
    throw new ValidationError(
      'chain',
      'Invalid chain: expected a search that has query, such as fuzzySearch()',
    );
  }

  #onReset({ target, defaultPrevented }: Event): void {
    const combobox = this.#combobox;
    if (defaultPrevented || target !== combobox?.input.form) return;
    const { place } = this;
    combobox.reset();
    if (!place) return;
    // A form does not reset its hidden fields.
    emptyHiddenFields(combobox.input);
    this.#emit('waychain-clear', { place });
  }

  #reconfigure(): void {
    this.#combobox?.refresh();
    this.#checkSoon();
  }

  /** Tells the developer of a bad attribute before any user types. It waits, as attributes are set one by one. */
  #checkSoon(): void {
    if (this.#isCheckDue || !this.isConnected) return;
    this.#isCheckDue = true;
    queueMicrotask(() => {
      this.#isCheckDue = false;
      try {
        this.#settings();
      } catch (error) {
        console.error(`<waychain-search>: ${(error as Error).message}`);
        this.#emit('waychain-failure', { error: error as Failure });
      }
    });
  }

  #emit<Type extends keyof SearchEvents>(type: Type, detail: SearchEvents[Type]['detail']): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
