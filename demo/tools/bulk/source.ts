// Where the addresses come from: typed or pasted rows, a chosen file, or a dropped one.
import { MAX_MEGABYTES, MAX_ROWS } from '../../table/table.js';
import { button, h } from '../../ui/dom.js';
import type { Context } from '../tool.js';

/** More text than this makes a text area crawl, and a link too long, so it is held as a file is. */
const LONGEST_TEXT = 100_000;
const TYPING_PAUSE = 200;

/** A file, or text too long to show. It never enters a link. */
export interface Held {
  name: string;
  content: Blob | string;
}

export function sourceField(
  { state, signal }: Context,
  initial: Held | undefined,
  onChange: (held?: Held) => void,
) {
  const text = h('textarea', { rows: 5, wrap: 'off', spellcheck: 'false' }, state.bulk.text);
  const typed = h('label', {}, 'Addresses: one a line, or rows from a spreadsheet', text);
  const picker = h('input', { type: 'file', accept: '.csv,.tsv,.txt,.xlsx,text/*' });
  const heldName = h('strong');
  const chip = h(
    'div',
    { class: 'held' },
    heldName,
    button('Remove', () => change(undefined), 'link'),
  );
  let timer: number | undefined;

  function show(held: Held | undefined) {
    typed.hidden = !!held;
    chip.hidden = !held;
    heldName.textContent = held?.name ?? '';
  }

  function change(held: Held | undefined) {
    clearTimeout(timer);
    timer = undefined;
    show(held);
    if (!signal.aborted) onChange(held);
  }

  const takeFile = (file: File | undefined) => file && change({ name: file.name, content: file });
  const holdText = (content: string) => change({ name: 'Pasted rows', content });

  text.addEventListener('paste', (event) => {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (pasted.length <= LONGEST_TEXT) return;
    event.preventDefault();
    holdText(pasted);
  });
  text.addEventListener('input', () => {
    if (text.value.length > LONGEST_TEXT) {
      holdText(text.value);
      text.value = state.bulk.text;
      return;
    }
    state.bulk.text = text.value;
    clearTimeout(timer);
    timer = window.setTimeout(() => change(undefined), TYPING_PAUSE);
  });
  picker.addEventListener('change', () => {
    takeFile(picker.files?.[0]);
    // So that the same file, once mended, can be chosen again.
    picker.value = '';
  });

  // The whole page takes a drop, as a miss would have the browser leave it for the file.
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      element.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') takeFile(event.dataTransfer.files[0]);
    };
    document.addEventListener(type, onDrag, { signal });
  }

  const limits = `or drop one here: CSV, TSV or xlsx, up to ${MAX_MEGABYTES} MB and ${MAX_ROWS.toLocaleString('en')} rows`;
  const opener = h(
    'div',
    { class: 'opener' },
    h('label', { class: 'file' }, picker, 'Open a file'),
    h('small', {}, limits),
  );
  const element = h('div', { class: 'source' }, typed, chip, opener);
  show(initial);

  return {
    element,
    /** Tells now of typing that has not been told of yet. */
    flush: () => timer !== undefined && change(undefined),
    setText(lines: string) {
      state.bulk.text = lines;
      text.value = lines;
      change(undefined);
    },
  };
}
