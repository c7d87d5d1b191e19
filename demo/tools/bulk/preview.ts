import { addressJoiner } from '../../table/join.js';
import type { Table } from '../../table/table.js';
import { count, h } from '../../ui/dom.js';

const ROWS_SHOWN = 3;

function sizeOf({ rows, isPlainLines }: Table): string {
  const placed = rows.filter(({ earlier }) => earlier).length;
  const size = count(rows.length, 'row');
  if (placed)
    return `${size}, of which ${placed.toLocaleString('en')} have coordinates already and are not sent.`;
  return isPlainLines ? `${size}, each one address.` : `${size}. Only the ticked columns are sent.`;
}

/** The first rows of a table, with a tick on each column that is sent. Ticking changes `table.addressColumns`. */
export function preview(table: Table, onTick: () => void, choices: HTMLElement[]): HTMLElement {
  const { headers, rows, isPlainLines, doubt } = table;
  const first = rows.slice(0, ROWS_SHOWN);
  const example = h('small', { class: 'example' });
  const ticks = headers.map((_, column) =>
    h('input', { type: 'checkbox', checked: table.addressColumns.includes(column), onchange: changed }),
  );
  const cells = first.map((row) => row.cells.map((cell) => h('td', {}, cell.slice(0, 200))));

  function show() {
    const { addressColumns } = table;
    for (const row of cells)
      row.forEach((cell, column) => cell.classList.toggle('sent', addressColumns.includes(column)));
    const query = addressJoiner(headers, addressColumns)(first[0]!.cells);
    example.textContent = query && `The first row is sent as “${query.slice(0, 200)}”.`;
  }

  function changed() {
    table.addressColumns = ticks.flatMap(({ checked }, column) => (checked ? column : []));
    show();
    onTick();
  }

  show();
  const head = h(
    'tr',
    {},
    ...headers.map((header, column) => h('th', { scope: 'col' }, h('label', {}, ticks[column], header))),
  );
  const grid = h(
    'table',
    {},
    h('thead', {}, head),
    h('tbody', {}, ...cells.map((row) => h('tr', {}, ...row))),
  );
  return h(
    'div',
    { class: 'preview' },
    h('small', {}, sizeOf(table)),
    (!isPlainLines || doubt) &&
      h('div', { class: 'grid', role: 'group', 'aria-label': 'Address columns', tabindex: 0 }, grid),
    example,
    ...choices,
  );
}
