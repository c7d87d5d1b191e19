import { addressJoiner } from '../../table/columns.js';
import { CODE_PAGES, type CodePage, type Table } from '../../table/table.js';
import { count, h } from '../../ui/dom.js';

const ROWS_SHOWN = 3;

function codePageChoice(chosen: CodePage, onChoose: (codePage: CodePage) => void): HTMLElement {
  const options = Object.entries(CODE_PAGES).map(([value, name]) =>
    h('option', { value, selected: value === chosen }, name),
  );
  const select: HTMLSelectElement = h(
    'select',
    { onchange: () => onChoose(select.value as CodePage) },
    ...options,
  );
  return h('label', {}, 'The file does not name its alphabet. If letters look wrong, change it:', select);
}

/** The first rows of a table, with a tick on each column that is sent. Ticking changes `table.addressColumns`. */
export function preview(
  table: Table,
  onTick: () => void,
  onCodePage: (codePage: CodePage) => void,
): HTMLElement {
  const { headers, rows, sheet, codePage, isPlainLines } = table;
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
  const size = count(rows.length, 'row') + (sheet ? ` in the sheet “${sheet}”` : '');
  return h(
    'div',
    { class: 'preview' },
    h(
      'small',
      {},
      isPlainLines ? `${size}, each one address.` : `${size}. Only the ticked columns are sent.`,
    ),
    !isPlainLines &&
      h('div', { class: 'grid', role: 'group', 'aria-label': 'Address columns', tabindex: 0 }, grid),
    example,
    codePage && codePageChoice(codePage, onCodePage),
  );
}
