import { type Failure, fuzzySearch, type Place, postalAddress } from '../../entry/lite.js';
import { ATTRIBUTES, readSettings } from './attributes.js';
import { toChoice } from './choice.js';
import { Combobox } from './combobox/combobox.js';
import type { Host } from './combobox/host.js';
import { locate } from './combobox/locate.js';
import type { SearchEvents } from './element.js';
import { writeField } from './form/authors.js';
import { fillForm } from './form/fill.js';
import { FormGuard } from './form/guard.js';
import { DEFAULT_LABELS } from './labels.js';
import type { Behaviour, Box, Missed, Parts } from './loader.js';
import { yieldToLayers } from './styles/layers.js';
import type { StyledRoot } from './styles/sheets.js';
import { watchValue } from './watch-value.js';

const LOCKS = ['disabled', 'readonly'];

/** Ties a combobox to the element's attributes, its events and its form. */
class BoxBehaviour implements Behaviour {
  readonly #box: Box;
  readonly #input: HTMLInputElement;
  readonly #guard: FormGuard;
  readonly #combobox: Combobox;
  /** The choice that the page knows of. Its controller fires when it ends. */
  #choice: { place: Place; controller: AbortController } | undefined;
  #isCheckDue = false;
  #wasConnected = false;

  constructor(box: Box, input: HTMLInputElement) {
    this.#box = box;
    this.#input = input;
    this.#guard = new FormGuard(box, input);
    // A copy of the element comes with a dead copy of its popup.
    box.querySelector('.waychain-popup')?.remove();
    this.#combobox = new Combobox(input, this.#host());
  }

  get place(): Place | undefined {
    return this.#combobox.place;
  }

  setPlace(place: Place | undefined): void {
    if (place !== this.place || (!place && this.#choice)) this.#combobox.setPlace(place);
    // There was no choice to take back, but there may be the position of a saved address.
    else if (!place) this.#guard.drop();
  }

  connect(signal: AbortSignal, { key, place }: Missed): void {
    const root = this.#box.getRootNode() as StyledRoot;
    this.#guard.watch(root, signal);
    root.addEventListener('reset', (event) => this.#onReset(event), { signal });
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
    if (!this.#wasConnected) this.#checkSoon();
    this.#wasConnected = true;
    if (place !== undefined) this.setPlace(place ?? undefined);
    if (key && !place) {
      this.#guard.drop();
      this.#combobox.noteEdit();
    }
    if (key === 'enter' && !place) void this.#combobox.submit();
    this.#guard.review();
  }

  reconfigure(): void {
    this.#combobox.refresh();
    this.#checkSoon();
  }

  destroy(): void {
    this.#combobox.destroy();
    this.#dropChoice();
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
    this.#guard.review();
  }

  #host(): Host {
    const box = this.#box;
    return {
      settings: () => readSettings(box),
      labels: () => box.labels,
      locator: () => (box.hasAttribute('locate') && navigator.geolocation ? locate : undefined),
      takesFirst: () => box.classList.contains('waychain-on-map'),
      write: (place, typed) => this.#write(place, typed),
      // Not sooner, so that a framework that hydrates the element finds only the children that it made.
      onOpen: (popup) => popup.parentNode === box || box.append(popup),
      onResults: (results, query) => this.#emit('waychain-results', { results, query }),
      onFailure: (error) => this.#emit('waychain-failure', { error }),
      onSelect: (place, typed) =>
        // A listener may shorten the text, which is then still that of the choice.
        this.#guard.accept(() =>
          this.#emit('waychain-select', { place, postal: postalAddress(place, typed) }),
        ),
      onEdit: () => {
        this.#guard.noteInput();
        if (this.#choice) this.#dropChoice();
        else if (!this.#input.value) this.#emit('waychain-clear', { place: null });
      },
    };
  }

  #write(place: Place | undefined, typed: string): void {
    this.#choice?.controller.abort();
    this.#choice = place && { place, controller: new AbortController() };
    if (!place) {
      writeField(this.#input, '');
      return this.#guard.drop();
    }
    const { signal } = this.#choice!.controller;
    const choice = toChoice(place, typed);
    this.#guard.lacksNumber = !choice.place.address?.streetNumber;
    this.#guard.accept(() => fillForm(this.#input, choice, signal));
    if (!signal.aborted) watchValue(this.#input, () => this.#onScriptText(), signal);
  }

  #onScriptText(): void {
    if (this.place) return;
    this.#combobox.reset();
    this.#guard.review();
    this.#dropChoice();
  }

  #dropChoice(): void {
    const choice = this.#choice;
    if (!choice) return;
    this.#choice = undefined;
    choice.controller.abort();
    this.#emit('waychain-clear', { place: choice.place });
  }

  #onReset({ target, defaultPrevented }: Event): void {
    if (defaultPrevented || target !== this.#input.form) return;
    this.#combobox.reset();
    this.#guard.reset();
    this.#dropChoice();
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
