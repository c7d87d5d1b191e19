import { h } from '../ui/dom.js';
import type { Context } from './tool.js';

const PAUSE_MS = 300;

/** A field for a kind of place, which tells its text after a pause in the typing. */
export function kindField(
  { signal }: Context,
  label: string,
  value: string,
  onChange: (text: string) => void,
): HTMLElement {
  let timer: number | undefined;
  const input = h('input', {
    type: 'search',
    value,
    placeholder: 'café, pharmacy, hotel…',
    autocomplete: 'off',
  });
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => signal.aborted || onChange(input.value), PAUSE_MS);
  });
  return h('label', { class: 'inline' }, label, input);
}
