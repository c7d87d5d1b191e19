// This file and its imports are all that a page loads at first with waychain/search-box/lazy. So it imports no client.
import type { Failure, Place, PointInput, PostalAddress } from '../../entry/lite.js';
import type { SearchChain } from './search-chain.js';
import { create } from './dom.js';
import { watchTyping } from './form/authors.js';
import type { AllLabels, Labels } from './labels.js';
import { type Behaviour, loader, type Missed } from './loader.js';
import { standIn } from './stand-in.js';
import { INPUT_CSS } from './styles/input.js';
import { addStyles, type StyledRoot } from './styles/sheets.js';
import { styleWrapper } from './styles/wrapper.js';

export interface SearchEvents {
  'waychain-results': CustomEvent<{ results: Place[]; query: string }>;
  'waychain-select': CustomEvent<{ place: Place; postal: PostalAddress }>;
  /** The choice was dropped, or the text emptied. `place` is the choice that there was. */
  'waychain-clear': CustomEvent<{ place: Place | null }>;
  'waychain-failure': CustomEvent<{ error: Failure }>;
}

const TEXT_INPUT = 'input:not([type=hidden], [type=checkbox], [type=radio], [type=submit], [type=button])';

// On a server the class is defined, and never used.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/** `<waychain-search>`: gives the input inside it suggestions of places, or makes one. */
export class SearchElement extends Base {
  #chain: SearchChain | undefined;
  #center: PointInput | null | undefined;
  #labels: Partial<Labels> | null | undefined;
  #missed: Missed = {};
  #input: HTMLInputElement | undefined;
  #ownInput: HTMLInputElement | undefined;
  #behaviour: Behaviour | undefined;
  #connection: AbortController | undefined;
  readonly #fitLayout = styleWrapper(this);

  /** The search to use, from any client. The attributes override its options. */
  get chain(): SearchChain {
    this.#chain ??= loader.parts?.newChain();
    return this.#chain!;
  }

  set chain(chain: SearchChain | null | undefined) {
    if (chain === this.#chain) return;
    this.#chain = chain ?? undefined;
    this.#behaviour?.reconfigure();
  }

  /** The point near which to search, in any form. It overrides the attribute, and is read at each search. */
  get center(): PointInput | null {
    return this.#center ?? this.getAttribute('center');
  }

  set center(center: PointInput | null | undefined) {
    this.#center = center;
  }

  /** The choice, or `null`. Setting it fills the input and the form, and fires none of the box's events. */
  get place(): Place | null {
    return this.#behaviour?.place ?? this.#missed.place ?? null;
  }

  set place(place: Place | null | undefined) {
    if (this.#behaviour) this.#behaviour.setPlace(place ?? undefined);
    else this.#missed.place = place;
    if (place) loader.load();
  }

  /** The box's words. Those that are not given stay English. */
  get labels(): AllLabels {
    return { placeholder: 'Search', ...loader.parts?.labels, ...this.#labels } as AllLabels;
  }

  set labels(labels: Partial<Labels> | null | undefined) {
    this.#labels = labels;
    this.#nameOwnInput();
  }

  connectedCallback(): void {
    // Properties that were set before the element was defined hide its accessors.
    for (const name of ['chain', 'center', 'labels', 'place']) {
      const early = Object.getOwnPropertyDescriptor(this, name);
      if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
    }
    addStyles(this.getRootNode() as StyledRoot, INPUT_CSS);
    this.#connect();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
  }

  #connect(): void {
    this.#connection?.abort();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const input = this.#findInput();
    if (input !== this.#input) {
      this.#behaviour?.destroy();
      this.#behaviour = undefined;
      this.#input = input;
    }
    this.#fitLayout();
    if (input) this.#attachBehaviour(input, signal);

    // The parser may not have reached the input yet, and a framework may swap it.
    const observer = new MutationObserver(() => this.#findInput() === this.#input || this.#connect());
    observer.observe(this, { childList: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
    this.ownerDocument.addEventListener('DOMContentLoaded', () => this.#connect(), { signal });
  }

  #attachBehaviour(input: HTMLInputElement, signal: AbortSignal): void {
    watchTyping(input.form, signal);
    if (!loader.parts) {
      loader.whenLoaded(() => this.#connect(), signal);
      return standIn(input, this.#missed, signal);
    }
    const missed = this.#missed;
    this.#missed = {};
    this.#behaviour ??= loader.parts.attach(this, input);
    this.#behaviour.connect(signal, missed);
  }

  #findInput(): HTMLInputElement | undefined {
    const inputs = Array.from(this.querySelectorAll<HTMLInputElement>(TEXT_INPUT));
    const given = inputs.find((input) => input !== this.#ownInput);
    if (given) this.#ownInput?.remove();
    const mayStillCome = this.ownerDocument.readyState === 'loading' && !this.nextSibling;
    if (inputs.length || mayStillCome) return given ?? inputs[0];
    this.#ownInput = create('input', 'waychain-input');
    this.#nameOwnInput();
    this.prepend(this.#ownInput);
    return this.#ownInput;
  }

  #nameOwnInput(): void {
    for (const name of ['placeholder', 'aria-label'])
      this.#ownInput?.setAttribute(name, this.labels.placeholder);
  }
}

export function defineElement(): void {
  if (globalThis.customElements && !customElements.get('waychain-search')) {
    customElements.define('waychain-search', SearchElement);
  }
}
