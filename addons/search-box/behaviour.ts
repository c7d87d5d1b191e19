import { type Failure, fuzzySearch, type Place, type PlaceDetails } from '../../entry/lite.js';
import { ATTRIBUTES, readSettings, unitsOf } from './attributes.js';
import { toChoice } from './choice.js';
import { Combobox } from './combobox/combobox.js';
import type { Host } from './combobox/host.js';
import { locate } from './combobox/locate.js';
import type { SearchEvents } from './element.js';
import { FormBinding } from './form/binding.js';
import { isPlacesSearch, toPlace } from './from-places.js';
import { DEFAULT_LABELS } from './labels.js';
import type { Behaviour, Box, Missed, Parts } from './loader.js';
import { yieldToLayers } from './styles/layers.js';
import type { StyledRoot } from './styles/sheets.js';
import { watchValue } from './watch-value.js';

const LOCKS = ['disabled', 'readonly'];

/** Ties a combobox and a form to the element's attributes and events. */
class BoxBehaviour implements Behaviour {
  readonly #box: Box;
  readonly #input: HTMLInputElement;
  readonly #form: FormBinding;
  readonly #combobox: Combobox;
  #isCheckDue = false;

  constructor(box: Box, input: HTMLInputElement) {
    this.#box = box;
    this.#input = input;
    this.#form = new FormBinding(box, input, (place) => this.#emit('waychain-clear', { place }));
    // A copy of the element comes with a dead copy of its popup.
    box.querySelector('.waychain-popup')?.remove();
    this.#combobox = new Combobox(input, this.#host());
    this.#checkSoon();
    const unserved = Array.from(box.querySelectorAll('*')).find(({ localName }) =>
      /^textarea$|-/.test(localName),
    );
    if (this.#isOwnInput && unserved)
      console.warn(`<waychain-search>: it needs an <input>, and cannot serve a <${unserved.localName}>.`);
  }

  get place(): Place | undefined {
    return this.#form.place;
  }

  setPlace(place: Place | PlaceDetails | undefined): void {
    if (place && place === this.place) return;
    if (place || this.#form.choice) this.#combobox.reset();
    if (place) this.#choose(toPlace(place), '');
    else this.#form.send({ type: 'disown' });
  }

  connect(signal: AbortSignal, { key, place }: Missed): void {
    const root = this.#box.getRootNode() as StyledRoot;
    this.#form.watch(root, signal, !!key);
    watchValue(this.#input, () => this.#form.choice && this.#form.review(), signal);
    root.addEventListener('reset', ({ target }) => target === this.#input.form && this.#combobox.reset(), {
      signal,
    });
    const observer = new MutationObserver((changes) => this.#onAttributes(changes));
    const attributeFilter = [...ATTRIBUTES, ...LOCKS, 'must-choose'];
    observer.observe(this.#box, { subtree: true, attributeFilter, attributeOldValue: true });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      if (this.#box.isConnected) return;
      this.#combobox.leave();
      this.#combobox.refresh();
    });

    if (this.#isOwnInput) yieldToLayers(root);
    this.#lockOwnInput();
    if (place !== undefined) this.setPlace(place ?? undefined);
    if (key && !place) this.#combobox.noteEdit();
    if (key === 'enter' && !place) void this.#combobox.submit();
  }

  reconfigure(): void {
    this.#combobox.refresh();
    this.#checkSoon();
  }

  destroy(): void {
    this.#combobox.destroy();
    const { choice } = this.#form;
    if (choice) this.#emit('waychain-clear', { place: choice.found });
  }

  get #isOwnInput(): boolean {
    return this.#input.classList.contains('waychain-input');
  }

  #lockOwnInput(): void {
    if (!this.#isOwnInput) return;
    for (const name of LOCKS) this.#input.toggleAttribute(name, this.#box.hasAttribute(name));
  }

  #onAttributes(changes: MutationRecord[]): void {
    const names = changes
      .filter(
        ({ target, attributeName, oldValue }) =>
          target === this.#box && this.#box.getAttribute(attributeName!) !== oldValue,
      )
      .map(({ attributeName }) => attributeName!);
    if (names.some((name) => LOCKS.includes(name))) this.#lockOwnInput();
    if (names.some((name) => ATTRIBUTES.includes(name))) this.reconfigure();
    if (this.#input.disabled || this.#input.readOnly) this.#combobox.leave();
    if (names.includes('must-choose')) this.#form.review();
  }

  #host(): Host {
    const box = this.#box;
    return {
      settings: () => readSettings(box),
      labels() {
        const { labels } = box;
        const isPlaces = box.getAttribute('search') === 'places' || isPlacesSearch(box.chain);
        const credit = isPlaces ? labels.placesCredit : labels.credit;
        return { ...labels, credit, distance: (metres) => labels.distance(metres, unitsOf(box)) };
      },
      locator: () => (box.hasAttribute('locate') && navigator.geolocation ? locate : undefined),
      takesFirst: () => box.classList.contains('waychain-on-map'),
      hasChoice: () => this.#form.isWriting || !!this.place,
      // Not sooner, so that a framework that hydrates the element finds only the children that it made.
      onOpen: (popup) => popup.parentNode === box || box.append(popup),
      onResults: (results, query) => this.#emit('waychain-results', { results, query }),
      onFailure: (error) => this.#emit('waychain-failure', { error }),
      onSelect: (place, typed) => {
        this.#choose(place, typed);
        const { choice } = this.#form;
        if (!choice) return;
        this.#emit('waychain-select', { place, postal: choice.postal });
        if (this.#form.choice === choice) this.#form.send({ type: 'accept' });
      },
      onEdit: () => this.#input.value || this.#form.choice || this.#emit('waychain-clear', { place: null }),
    };
  }

  #choose(place: Place, typed: string): void {
    if (this.#box.hasAttribute('autofill') && !this.#input.form) {
      console.warn('<waychain-search>: autofill needs a <form> around the box and its fields.');
    }
    this.#form.choose(toChoice(place, typed));
  }

  /** Tells the developer of a bad attribute before any user types. It waits, as attributes are set one by one. */
  #checkSoon(): void {
    if (this.#isCheckDue || !this.#box.isConnected) return;
    this.#isCheckDue = true;
    queueMicrotask(() => {
      this.#isCheckDue = false;
      try {
        readSettings(this.#box);
      } catch (error) {
        console.error(`<waychain-search>: ${(error as Error).message}`);
        this.#emit('waychain-failure', { error: error as Failure });
      }
    });
  }

  #emit<Type extends keyof SearchEvents>(type: Type, detail: SearchEvents[Type]['detail']): void {
    this.#box.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

export const parts: Parts = {
  labels: DEFAULT_LABELS,
  newChain: () => fuzzySearch(),
  attach: (box, input) => new BoxBehaviour(box, input),
};
