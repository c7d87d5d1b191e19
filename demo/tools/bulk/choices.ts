// How a table is read: its sheet, its header row and its encoding.
import { CODE_PAGES, type CodePage, NO_HEADER, type Reading, type Table } from '../../table/table.js';
import { count, h } from '../../ui/dom.js';

type Option = [value: string | number, text: string];

function choice(
  label: string,
  name: keyof Reading,
  options: Option[],
  chosen: string | number,
  onChoose: (value: string) => void,
) {
  const select: HTMLSelectElement = h(
    'select',
    { name, onchange: () => onChoose(select.value) },
    ...options.map(([value, text]) => h('option', { value, selected: value === chosen }, text)),
  );
  return h('label', {}, label, select);
}

/** What the page had to guess at is in sight. The rest is folded away, unless the user has been there. */
export function readingChoices(
  table: Table,
  reading: Reading,
  onChoose: (reading: Reading) => void,
): HTMLElement[] {
  const { sheet, sheets = [], codePage, isCodePageAssumed, headerRow, headerChoices, titles } = table;
  const sheetOptions = sheets.map(({ name, isHidden }): Option => [
    name,
    isHidden ? `${name} (hidden)` : name,
  ]);
  const sheetChoice =
    sheets.length > 1 && choice('Sheet', 'sheet', sheetOptions, sheet!, (name) => onChoose({ sheet: name }));

  const rowOptions = headerChoices.map(({ number, text }): Option => [number, `Row ${number}: ${text}`]);
  const headerChoice = choice(
    'Header row',
    'headerRow',
    [[NO_HEADER, 'None: every row is an address'], ...rowOptions],
    headerRow,
    (number) => onChoose({ ...reading, headerRow: Number(number) }),
  );

  const label = isCodePageAssumed ? 'If letters look wrong, change the encoding:' : 'Encoding';
  const encodingChoice =
    codePage &&
    choice(label, 'codePage', Object.entries(CODE_PAGES), codePage, (value) =>
      onChoose({ ...reading, codePage: value as CodePage }),
    );

  const header = headerRow === NO_HEADER ? 'No header' : `Header in row ${headerRow}`;
  const summary = `${header}${titles ? `, and ${count(titles, 'title row')} above it left out` : ''}. Change`;
  const isOpen = reading.headerRow !== undefined || (!!reading.codePage && !isCodePageAssumed);
  const folded = h(
    'details',
    { open: isOpen },
    h('summary', {}, summary),
    headerChoice,
    !isCodePageAssumed && encodingChoice,
  );
  return [sheetChoice, isCodePageAssumed && encodingChoice, folded].filter((element) => !!element);
}
