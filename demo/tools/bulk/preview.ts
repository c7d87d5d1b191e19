import type { Table } from '../../table/table.js';
import { button, count, h } from '../../ui/dom.js';

const ROWS_SHOWN = 20;
const LONGEST_CELL = 200;

/** The first rows of a table, with a tick on each column that is sent. Ticking changes `table.addressColumns`. */
export function preview(
  table: Table,
  summary: HTMLElement,
  onTick: () => void,
  choices: HTMLElement[],
): HTMLElement {
  const { headers, rows, isPlainLines, doubt, addresses = [] } = table;
  const ticks = headers.map(() => h('input', { type: 'checkbox', onchange: ticked }));
  const head = headers.map((header, column) =>
    h('th', { scope: 'col', title: header }, h('label', {}, ticks[column], h('span', {}, header))),
  );
  const body = rows
    .slice(0, ROWS_SHOWN)
    .map(({ cells }) => cells.map((cell) => h('td', {}, cell.slice(0, LONGEST_CELL))));
  const grid = h(
    'div',
    { class: 'grid', role: 'group', 'aria-label': 'Address columns', tabindex: 0 },
    h(
      'table',
      {},
      h('thead', {}, h('tr', {}, ...head)),
      h('tbody', {}, ...body.map((row) => h('tr', {}, ...row))),
    ),
  );

  function mark(className: string) {
    for (const row of [head, ...body])
      row.forEach((cell, column) => cell.classList.toggle(className, table.addressColumns.includes(column)));
  }

  /** Columns move to the front only now, and not under the hand that ticks them. */
  function showChoice() {
    ticks.forEach((tick, column) => (tick.checked = table.addressColumns.includes(column)));
    mark('sent');
    mark('front');
    grid.scrollLeft = 0;
  }

  function ticked() {
    table.addressColumns = ticks.flatMap(({ checked }, column) => (checked ? column : []));
    mark('sent');
    onTick();
  }

  const offers = addresses.map(({ name, columns, rows: filled }) =>
    button(`${name} (${count(filled, 'row')})`, () => {
      table.addressColumns = [...columns];
      showChoice();
      onTick();
    }),
  );

  showChoice();
  return h(
    'div',
    { class: 'preview' },
    offers.length > 0 &&
      h('div', { class: 'offers', role: 'group', 'aria-label': 'Addresses in the table' }, ...offers),
    summary,
    (!isPlainLines || !!doubt) && grid,
    h('div', { class: 'reading' }, ...choices),
  );
}
