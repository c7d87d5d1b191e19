import { button, count, h } from '../../ui/dom.js';
import type { Context } from '../tool.js';
import { correctionForm } from './correction.js';
import type { Correction } from './memory.js';
import { type Job, outcomeAt } from './outcome.js';

const ROWS_AT_ONCE = 50;

export type OnCorrect = (index: number, correction: Correction) => void;

function rowItem(context: Context, job: Job, index: number, onCorrect: OnCorrect): HTMLElement {
  const { kind, row, query, placement, problem } = outcomeAt(job, index);
  const name = `${job.table.isPlainLines ? 'Line' : 'Row'} ${row.number}`;
  const correct = button(
    'Edit',
    () => {
      const form = correctionForm(context, query, (correction) => {
        form.replaceWith(correct);
        if (correction) onCorrect(index, correction);
        else correct.focus();
      });
      correct.replaceWith(form);
      form.querySelector('input')!.focus();
    },
    'link',
  );
  correct.setAttribute('aria-label', `Edit ${name.toLowerCase()}`);
  return h(
    'li',
    { class: kind },
    h('strong', {}, query ? `${name}: ${query}` : name),
    h(
      'small',
      {},
      placement?.exactness.endsWith('corrected') && h('b', {}, 'Corrected: '),
      problem || placement?.address,
    ),
    correct,
  );
}

/** Some of a job's rows, in the table's order, a page at a time. */
export function rowList(context: Context, className: string, label: string, onCorrect: OnCorrect) {
  const list = h('ul', { class: className, 'aria-label': label, tabindex: -1 });
  const more = button('', showMore, 'link');
  let job: Job | undefined;
  const indexes = new Set<number>();
  let limit = ROWS_AT_ONCE;
  /** Kept, so that a correction that is being typed outlasts the arrival of other rows. */
  const items = new Map<number, HTMLElement>();

  function showMore() {
    limit += 4 * ROWS_AT_ONCE;
    draw();
  }

  function draw() {
    const shown = [...indexes].sort((a, b) => a - b).slice(0, limit);
    for (const index of shown)
      if (!items.has(index)) items.set(index, rowItem(context, job!, index, onCorrect));
    const wanted = shown.map((index) => items.get(index)!);
    const isDrawn =
      wanted.length === list.children.length && wanted.every((item, at) => item === list.children[at]);
    if (!isDrawn) list.replaceChildren(...wanted);
    more.hidden = indexes.size <= limit;
    more.textContent = `Show more of the ${count(indexes.size, 'row')}`;
  }

  return {
    element: h('div', {}, list, more),
    draw,
    focus: () => list.focus({ preventScroll: true }),
    add: (index: number) => indexes.add(index),
    remove(index: number) {
      indexes.delete(index);
      items.delete(index);
    },
    reset(next: Job | undefined) {
      job = next;
      indexes.clear();
      items.clear();
      limit = ROWS_AT_ONCE;
      draw();
    },
  };
}
