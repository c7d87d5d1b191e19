// What the ticks amount to, in words, so that a wrong choice is seen before it is paid for.
import { addressJoiner } from '../../table/join.js';
import type { Table } from '../../table/table.js';
import { count, h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import { earlierFor } from './outcome.js';

const EXAMPLES = 3;
const LONGEST_EXAMPLE = 300;

function tally({ rows }: Table, queries: string[]): string {
  const isPlaced = rows.map((row, at) => !!earlierFor(row, queries[at]!));
  const placed = isPlaced.filter(Boolean).length;
  const shifted = rows.filter(({ flaw }, at) => flaw && !isPlaced[at]).length;
  const blank = rows.filter(({ flaw }, at) => !queries[at] && !flaw && !isPlaced[at]).length;
  const unsent = [
    blank && count(blank, 'has no address', 'have no address'),
    shifted && count(shifted, 'has too many cells', 'have too many cells'),
    placed && count(placed, 'has coordinates already', 'have coordinates already'),
  ].filter(Boolean);
  const size = count(rows.length, 'row');
  return unsent.length ? `${size}. Not sent: ${unsent.join(', ')}.` : `${size}, each with an address.`;
}

/** Each row's address as it is sent. A blank one is not. */
export async function queriesOf({ headers, rows, addressColumns, ending }: Table): Promise<string[]> {
  const join = addressJoiner(headers, addressColumns, ending);
  return (await inSlices(rows, (slice) => slice.map(({ cells, flaw }) => (flaw ? '' : join(cells))))).flat();
}

/** The words for a table and its `queries`. */
export function summaryOf(table: Table) {
  const columns = h('p', { class: 'columns' });
  const examples = h('ol', { class: 'examples', 'aria-label': 'The first addresses, as they are sent' });
  const size = h('p', { class: 'size' });

  function show(queries: string[]) {
    const { headers, addressColumns, isPlainLines, rows } = table;
    const names = addressColumns.map((column) => h('b', {}, headers[column]));
    if (isPlainLines && names.length) columns.replaceChildren('Each line is one address.');
    else if (names.length)
      columns.replaceChildren('Only these columns are sent: ', ...names.flatMap((name) => [name, ' ']));
    else columns.replaceChildren('No column is ticked.');

    const first = queries.filter(Boolean).slice(0, EXAMPLES);
    examples.replaceChildren(...first.map((query) => h('li', {}, query.slice(0, LONGEST_EXAMPLE))));
    size.textContent = names.length ? tally(table, queries) : `${count(rows.length, 'row')}.`;
    size.classList.toggle('lacking', queries.includes(''));
  }

  return { element: h('div', { class: 'chosen' }, columns, examples, size), show };
}
