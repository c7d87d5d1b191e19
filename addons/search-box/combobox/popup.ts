import { create } from '../dom.js';
import type { AllLabels } from '../labels.js';
import { yieldToLayers } from '../styles/layers.js';
import { LIST_CSS } from '../styles/list.js';
import { addStyles, type StyledRoot } from '../styles/sheets.js';
import type { Row, Status } from './announce.js';
import { Placement } from './placement.js';

/** Classes beside the popup's own, for markup that must match another's. */
export interface ExtraClasses {
  list?: string;
  option?: string;
}

// A page may hold the element's script and v6's, each with its own count.
const ID_PREFIX = `waychain-${Math.random().toString(36).slice(2, 8)}`;
let popupsMade = 0;

/** The list of suggestions, its credit and the status line, with the ARIA that ties them to an input. */
export class Popup {
  readonly element = create('div', 'waychain-popup');
  readonly #list: HTMLElement;
  readonly #status = create('div', 'waychain-status');
  readonly #credit = create('bdi', '');
  readonly #footer = create('div', 'waychain-credit');
  readonly #placement: Placement;
  readonly #input: HTMLInputElement;
  readonly #classes: ExtraClasses;

  constructor(input: HTMLInputElement, classes: ExtraClasses, onPick: (index: number) => void) {
    this.#input = input;
    this.#classes = classes;
    this.#placement = new Placement(this.element, input);
    this.#list = create('div', `waychain-list ${classes.list ?? ''}`.trim());
    Object.assign(this.#list, { id: `${ID_PREFIX}-${++popupsMade}`, hidden: true, tabIndex: -1 });
    this.#list.setAttribute('role', 'listbox');
    this.#status.setAttribute('role', 'status');
    this.#footer.append(this.#credit);
    this.#assemble();
    this.element.dataset.state = 'closed';
    input.setAttribute('aria-expanded', 'false');

    // Keeps the focus in the input.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.#list.addEventListener('click', (event) => {
      // Inside a label, the click would go on to the input.
      event.preventDefault();
      const index = Array.from(this.#list.children).findIndex((row) => row.contains(event.target as Node));
      if (index >= 0) onPick(index);
    });
  }

  get length(): number {
    return this.#list.children.length;
  }

  fill(rows: Row[], labels: AllLabels): void {
    this.#list.setAttribute('aria-label', labels.suggestions);
    this.#list.replaceChildren(...rows.map((row, index) => this.#row(row, index)));
  }

  show({ look, message }: Status, credit: string): void {
    const isOpen = look !== 'closed';
    if (isOpen && this.element.dataset.state === 'closed') this.#dress();
    if (isOpen) this.#assemble();
    const isExpanded = isOpen && this.length > 0;
    this.element.dataset.state = look;
    this.#list.hidden = !isExpanded;
    this.#credit.textContent = credit;
    this.#footer.hidden = !isExpanded || !credit;
    this.#input.setAttribute('aria-expanded', `${isExpanded}`);
    this.#input.setAttribute('aria-controls', this.#list.id);
    // Writing the same words again would have them announced again.
    if (this.#status.textContent !== message) this.#status.textContent = message;
    if (isOpen) this.#placement.follow();
    else this.#placement.stop();
  }

  highlight(index: number): void {
    const rows = Array.from(this.#list.children);
    rows.forEach((row, at) => row.setAttribute('aria-selected', `${at === index}`));
    const active = rows[index];
    if (active) this.#input.setAttribute('aria-activedescendant', active.id);
    else this.#input.removeAttribute('aria-activedescendant');
    active?.scrollIntoView?.({ block: 'nearest' });
  }

  /** Again whenever it is shown, as a morph of the page strips the input and pulls the list out. */
  #assemble(): void {
    const parts = [this.#list, this.#status, this.#footer];
    if (parts.some(({ parentNode }) => parentNode !== this.element)) this.element.replaceChildren(...parts);
    this.#input.setAttribute('role', 'combobox');
    this.#input.setAttribute('aria-autocomplete', 'list');
  }

  /** At each opening, as the page's own styles may have come since. */
  #dress(): void {
    if (!this.#input.isConnected) return;
    const root = this.#input.getRootNode() as StyledRoot;
    addStyles(root, LIST_CSS);
    yieldToLayers(root);
  }

  #row(parts: Row, index: number): HTMLElement {
    const row = create('div', `waychain-option ${this.#classes.option ?? ''}`.trim());
    row.id = `${this.#list.id}-${index}`;
    row.setAttribute('role', 'option');
    for (const [part, text] of Object.entries(parts)) {
      if (!text) continue;
      // An address keeps its own direction in a page of the other.
      const line = create('span', `waychain-${part}`);
      line.append(create('bdi', '', text));
      row.append(line);
    }
    return row;
  }
}
