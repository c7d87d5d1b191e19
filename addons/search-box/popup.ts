import type { Place } from '../../entry/index.js';
import { create } from './dom.js';
import type { Labels } from './labels.js';
import { linesOf } from './place-text.js';

/** Classes beside the popup's own, for markup that must match another's. */
export interface ExtraClasses {
  list?: string;
  option?: string;
}

// A page may hold the element's script and v6's, each with its own count.
const ID_PREFIX = `waychain-${Math.random().toString(36).slice(2, 8)}`;
let popupsMade = 0;

/** The list of suggestions and the status line under an input, with the ARIA that ties them to it. */
export class Popup {
  readonly element = create('div', 'waychain-popup');
  readonly #list: HTMLElement;
  readonly #status = create('div', 'waychain-status');
  readonly #input: HTMLInputElement;
  readonly #classes: ExtraClasses;

  constructor(input: HTMLInputElement, classes: ExtraClasses, onPick: (index: number) => void) {
    this.#input = input;
    this.#classes = classes;
    this.#list = create('div', `waychain-list ${classes.list ?? ''}`.trim());
    Object.assign(this.#list, { id: `${ID_PREFIX}-${++popupsMade}`, hidden: true, tabIndex: -1 });
    this.#list.setAttribute('role', 'listbox');
    this.#status.setAttribute('role', 'status');
    this.element.append(this.#list, this.#status);

    // Keeps the focus in the input.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.#list.addEventListener('click', (event) => {
      // Inside a label, the click would go on to the input.
      event.preventDefault();
      const index = Array.from(this.#list.children).findIndex((row) => row.contains(event.target as Node));
      if (index >= 0) onPick(index);
    });
  }

  fill(places: Place[], labels: Labels): void {
    this.#list.setAttribute('aria-label', labels.suggestions);
    this.#list.replaceChildren(...places.map((place, index) => this.#row(place, index, labels)));
  }

  /** `state` is for styles. The message is announced in every state, and seen in all but `found`. */
  show(state: string, message: string): void {
    const isExpanded = state !== 'closed' && this.#list.children.length > 0;
    this.element.dataset.state = state;
    this.#list.hidden = !isExpanded;
    this.#input.setAttribute('aria-expanded', `${isExpanded}`);
    this.#input.setAttribute('aria-controls', this.#list.id);
    // Writing the same words again would have them announced again.
    if (this.#status.textContent !== message) this.#status.textContent = message;
  }

  highlight(index: number): void {
    const rows = Array.from(this.#list.children);
    rows.forEach((row, at) => row.setAttribute('aria-selected', `${at === index}`));
    const active = rows[index];
    if (active) this.#input.setAttribute('aria-activedescendant', active.id);
    else this.#input.removeAttribute('aria-activedescendant');
    active?.scrollIntoView?.({ block: 'nearest' });
  }

  #row(place: Place, index: number, labels: Labels): HTMLElement {
    const row = create('div', `waychain-option ${this.#classes.option ?? ''}`.trim());
    row.id = `${this.#list.id}-${index}`;
    row.setAttribute('role', 'option');
    const [name, address] = linesOf(place);
    const distance = typeof place.dist === 'number' ? labels.distance(place.dist) : '';
    for (const [part, text] of Object.entries({ name, address, distance })) {
      if (!text) continue;
      // An address keeps its own direction in a page of the other.
      const line = create('span', `waychain-${part}`);
      line.append(create('bdi', '', text));
      row.append(line);
    }
    return row;
  }
}
