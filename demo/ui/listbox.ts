import { h, newId } from './dom.js';

interface Listbox<Item> {
  label: string;
  render(this: void, item: Item, index: number): (Node | string)[];
  onChoose(this: void, item: Item, index: number): void;
  onHighlight?(this: void, index: number): void;
}

/** Options that are steered from a text field: arrows move, and Enter chooses. */
export function createListbox<Item>(
  input: HTMLInputElement,
  { label, render, onChoose, onHighlight }: Listbox<Item>,
) {
  const element = h('ul', { id: newId(), class: 'places', role: 'listbox', 'aria-label': label });
  let items: Item[] = [];
  let active = -1;

  function highlight(index: number) {
    active = index;
    Array.from(element.children).forEach((option, i) => (option.ariaSelected = `${i === index}`));
    const option = element.children[index];
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
    onHighlight?.(index);
  }

  function choose(index: number) {
    highlight(index);
    onChoose(items[index]!, index);
  }

  function show(shown: Item[]) {
    items = shown;
    // Keeps the focus in the field.
    const onmousedown = (event: Event) => event.preventDefault();
    element.replaceChildren(
      ...items.map((item, i) =>
        h('li', { id: newId(), role: 'option', onmousedown, onclick: () => choose(i) }, ...render(item, i)),
      ),
    );
    element.hidden = !items.length;
    input.ariaExpanded = `${items.length > 0}`;
    highlight(-1);
  }

  input.role = 'combobox';
  input.ariaAutoComplete = 'list';
  input.setAttribute('aria-controls', element.id);
  input.addEventListener('keydown', (event) => {
    if (!items.length || event.isComposing) return;
    if (event.key === 'ArrowDown') highlight((active + 1) % items.length);
    else if (event.key === 'ArrowUp') highlight((active < 1 ? items.length : active) - 1);
    else if (event.key === 'Enter') choose(Math.max(active, 0));
    else return;
    event.preventDefault();
  });
  show([]);
  return { element, show, highlight };
}
