import { h, newId } from './dom.js';

/** Radio buttons in a row. */
export function segmented<Value extends string>(
  legend: string,
  labels: Record<Value, string>,
  chosen: Value,
  onChoose: (value: Value) => void,
): HTMLElement {
  const name = newId();
  const choices = (Object.keys(labels) as Value[]).map((value) =>
    h(
      'label',
      {},
      h('input', { type: 'radio', name, checked: value === chosen, onchange: () => onChoose(value) }),
      h('span', {}, labels[value]),
    ),
  );
  return h('div', { class: 'segmented', role: 'radiogroup', 'aria-label': legend }, ...choices);
}
