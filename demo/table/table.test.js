import fc from 'fast-check';
import Papa from 'papaparse';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { addressJoiner } from './join.ts';
import { readTable } from './read.ts';
import { writeDownload } from './write.ts';

const GRID = [
  ['Shop', 'Street', 'Number', 'ZIP', 'City', 'Remark'],
  ['Panadería Sol', 'Yaguarón', '1414', '01100', 'Montevideo', 'Back door; ask for "Ana", please'],
  ['Óptica Luz', 'Río Negro', '1310', '01200', 'Montevideo', 'Closed\non Mondays'],
];
const QUERIES = ['Yaguarón 1414, 01100, Montevideo', 'Río Negro 1310, 01200, Montevideo'];

const quoted = (cell) => (/[,;"\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (separator = ',', grid = GRID) =>
  `${grid.map((cells) => cells.map(quoted).join(separator)).join('\n')}\n`;
const fromFile = (content, codePage) => readTable({ content: new Blob([content]), codePage });
const pasted = (content) => readTable({ content });
const cellsOf = ({ headers, rows }) => [headers, ...rows.map(({ cells }) => cells)];
const queriesOf = ({ headers, rows, addressColumns }) =>
  rows.map(({ cells }) => addressJoiner(headers, addressColumns)(cells));
const workbook = (sheets) => writeXlsxFile(sheets).toBuffer();

test.each(
  Object.entries({
    commas: () => csv(),
    semicolons: () => csv(';'),
    tabs: () => csv('\t'),
    bars: () => csv('|'),
    'a space after each comma': () => csv(', '),
    "Excel's note of the separator": () => `sep=;\n${csv(';')}`,
    'a UTF-8 mark': () => `\ufeff${csv()}`,
    'UTF-16': () => Buffer.from(`\ufeff${csv('\t')}`, 'utf16le'),
    'UTF-16, big end first': () => Buffer.from(`\ufeff${csv()}`, 'utf16le').swap16(),
    'UTF-16 without a mark': () => Buffer.from(csv(), 'utf16le'),
    'Windows-1252': () => Buffer.from(csv(';'), 'latin1'),
    'UTF-8 with one letter in Windows-1252': () => {
      const [before, after] = csv().split('Ó');
      return Buffer.concat([Buffer.from(before), Buffer.of(0xd3), Buffer.from(after)]);
    },
    "Windows' line ends and Ctrl-Z": () => `${csv().replaceAll('\n', '\r\n')}\x1a`,
    "the old Mac's line ends": () => csv().replaceAll('\n', '\r'),
    'a stray zero byte': () => csv().replace('Sol', 'So\0l'),
    'a title, and empty rows': () =>
      `Address\nShops, by street\n\n${csv(';', GRID.toSpliced(2, 0, ['', '', '']))}\n\n`,
    'empty columns around it': () =>
      csv(
        ',',
        GRID.map((cells) => ['', ...cells, '']),
      ),
    'a code fence and a rule': () => `\`\`\`csv\n${csv(',', GRID.toSpliced(1, 0, ['---', '-']))}\`\`\``,
    xlsx: () => workbook([{ data: GRID }]),
    'xlsx with a cover sheet, a title, and numbers shown with zeros': () => {
      const typed = GRID.slice(1).map((cells) =>
        cells.with(2, +cells[2]).with(3, { value: +cells[3], format: '00000' }),
      );
      return workbook([
        { sheet: 'Cover', data: [['Shops']] },
        { sheet: 'List', data: [['Our shops'], [], GRID[0], ...typed] },
      ]);
    },
  }),
)('a file with %s reads as a clean one', async (_, make) => {
  const table = await fromFile(await make());
  expect([cellsOf(table), queriesOf(table)]).toEqual([GRID, QUERIES]);
});

test('a code page that is assumed is told, and can be changed', async () => {
  const bytes = Buffer.concat([Buffer.from('Address\n'), Buffer.of(0xcc, 0xe8, 0xf0, 0xe0)]);
  expect((await fromFile(bytes)).codePage).toBe('windows-1252');
  expect(queriesOf(await fromFile(bytes, 'windows-1251'))).toEqual(['Мира']);
  expect((await fromFile(csv())).isCodePageAssumed).toBe(false);
});

describe('the address', () => {
  test.each([
    ['No|Name|E-mail address|Dirección|Ciudad', '1|A|a@b.c|Colonia 1|Salto', 'Colonia 1, Salto'],
    ['Land|Ort|PLZ|Straße|Nr.|Telefon', 'DE|Bonn|53111|Markt|2|0228', 'Markt 2, 53111, Bonn, DE'],
    [
      'Customer number|address_line_1|AddressLine2|Postal Code',
      '7|1 Mill Lane|Unit 4|N1 9GU',
      '1 Mill Lane Unit 4, N1 9GU',
    ],
    ['Who|Where', 'Ana|Colonia 1329, Minas', 'Colonia 1329, Minas'],
    ['Name|Street|Number', 'Total||5862', ''],
  ])('of %s is guessed', async (headers, cells, query) => {
    expect(queriesOf(await fromFile(`${headers}\n${cells}`))).toEqual([query]);
  });

  test.each(['1 329', '1,329', '1.329', '1329.0', '1.329E+03', '１３２９'])(
    'has the house number %s as 1329',
    async (number) => {
      expect(queriesOf(await fromFile(`Street;Number\nColonia;${number}`))).toEqual(['Colonia 1329']);
    },
  );

  test('is not guessed where there is none', async () => {
    expect((await fromFile('Name,Phone\nAna,099123456\n')).addressColumns).toEqual([]);
  });
});

describe('pasted text', () => {
  test.each([
    ['Colonia 1, Centro\n\nSarandí 2, Ciudad Vieja', ['Colonia 1, Centro', 'Sarandí 2, Ciudad Vieja']],
    ['Colonia 1; fondo\nSarandí 2\nAndes 3\t', ['Colonia 1; fondo', 'Sarandí 2', 'Andes 3']],
    ['Address\nColonia 1, Centro\n"Sarandí 2, CV"', ['Colonia 1, Centro', 'Sarandí 2, CV']],
    ['Colonia\t1\nSarandí\t2', ['Colonia 1', 'Sarandí 2']],
    [csv('\t'), QUERIES],
  ])('%j is read', async (text, queries) => expect(queriesOf(await pasted(text))).toEqual(queries));
});

test('a row with more cells than the header is kept whole, and marked', async () => {
  const { rows } = await fromFile('Name,Address\nAna,Colonia 1\nSol, S.A.,Andes 2\nLuz,Andes 3\n');
  expect(rows.map(({ flaw }) => !!flaw)).toEqual([false, true, false]);
  expect(rows[1].cells).toEqual(['Sol', ' S.A.', 'Andes 2']);
});

test.each([
  ['an image', () => Buffer.from('89504e470d0a1a0a0000', 'hex')],
  ['a PDF', () => '%PDF-1.7'],
  ['an old Excel file', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['an archive', () => zipSync({ 'a.txt': Uint8Array.of(1) })],
  [
    'an OpenDocument spreadsheet (.ods)',
    () => zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }),
  ],
  ['a Word document', () => zipSync({ 'word/document.xml': Uint8Array.of(1) })],
  ['damaged', () => zipSync({ 'xl/workbook.xml': Uint8Array.of(1) }).subarray(0, 40)],
  ['empty', () => ''],
  ['not text', () => Uint8Array.from({ length: 512 }, (_, i) => i * 7)],
  ['no rows', () => 'Address\n'],
  ['Row 2 has a quote', () => 'Name,Address\n"Ana,Colonia 1\nLuz,Andes 3\n'],
  ['the limit is 100,000', () => `Address\n${'A 1\n'.repeat(100_001)}`],
  ['the limit is 25 MB', () => new Uint8Array(25_000_001)],
])('a refusal says: %s', (cause, make) => expect(fromFile(make())).rejects.toThrow(cause));

const ADDED = ['Latitude', 'Longitude', 'Address found', 'Exactness', 'Problem', 'Address sent'];

/** Downloads the source as if each row with an address had been found. */
async function download(source, format = 'comma', ending = '') {
  const { headers, rows, addressColumns } = await readTable(source);
  const join = addressJoiner(headers, addressColumns, ending);
  return writeDownload(
    source,
    rows.map(({ number, cells }) => [number, [-34.9, 2, 'Found', 'door', '', join(cells)]]),
    format,
  );
}
const linesOf = async (file) => Papa.parse((await file.text()).slice(0, -2), { delimiter: ',' }).data;

describe('a download', () => {
  test('is the file with columns added, whatever its titles, blank rows and cells', () => {
    const note = fc.stringMatching(/^[a-zé][a-z ,;"\n½]{0,8}$/);
    const row = fc.option(
      fc.tuple(
        fc.nat(99).map((number) => `Andes ${number}`),
        fc.constant(''),
        fc.constant('Salto'),
        note,
      ),
      { nil: [''] },
    );
    return fc.assert(
      fc.asyncProperty(fc.constantFrom([], [['Our shops'], ['']]), fc.array(row), async (titles, rows) => {
        const grid = [
          ...titles,
          ['Address', '', 'City', 'Note'],
          ['Andes 1', '', 'Salto', 'a'],
          ...rows,
          ['Andes 2', '', 'Salto', 'z'],
        ];
        const lines = await linesOf(await download({ content: new Blob([csv(',', grid)]) }));
        const added = (cells) =>
          cells[2] === 'City'
            ? ADDED
            : cells[2]
              ? ['-34.9', '2', 'Found', 'door', '', `${cells[0]}, Salto`]
              : Array(6).fill('');
        expect(lines).toEqual(
          grid.map((cells) => [...Object.assign(Array(4).fill(''), cells), ...added(cells)]),
        );
      }),
      { numRuns: 60 },
    );
  });

  test('of pasted lines has a row for each, and a header', async () => {
    const lines = await linesOf(await download({ content: 'Andes 1\n\n"Andes 2\nSalto"\n' }));
    expect(lines.map((cells) => [cells[0], cells.at(-1)])).toEqual([
      ['Address', 'Address sent'],
      ['Andes 1', 'Andes 1'],
      ['', ''],
      ['Andes 2\nSalto', 'Andes 2 Salto'],
    ]);
  });

  test('has an apostrophe on what a spreadsheet would run, but only in a CSV file', async () => {
    const cells = ['Andes 1', '=1+1', '+598 99', '-34.9', '007'];
    const first = await download({ content: new Blob([csv(',', [['Address', 'A', 'B', 'C', 'D'], cells])]) });
    expect((await linesOf(first))[1].slice(0, 5)).toEqual(['Andes 1', "'=1+1", "'+598 99", '-34.9', '007']);
    const second = await download({ content: first }, 'xlsx');
    expect(cellsOf(await readTable({ content: second }))[1]).toEqual(cells);
    expect(
      strFromU8(unzipSync(new Uint8Array(await second.arrayBuffer()))['xl/worksheets/sheet1.xml']),
    ).not.toMatch(/<f[ >]/);
    expect(await (await download({ content: 'Andes 1' }, 'semicolon')).text()).toContain('Andes 1;-34,9;2;');
  });

  test('opens with the ticks and the ending that it was sent with', async () => {
    const table = await readTable({
      content: await download({ content: new Blob([csv()]) }, 'comma', 'Uruguay'),
    });
    expect(table).toMatchObject({ headers: GRID[0], addressColumns: [1, 2, 3, 4], ending: 'Uruguay' });
    expect(table.rows.map(({ earlier }) => earlier.sent)).toEqual(
      QUERIES.map((query) => `${query}, Uruguay`),
    );
  });

  test('of an earlier release opens whole, also with a column after ours', async () => {
    const content = new Blob([
      'Address,Latitude,Longitude,Address found,Exactness,Problem,Mine\nAndes 1,-34.9,2,Found,door,,x\n',
    ]);
    expect((await readTable({ content })).rows).toMatchObject([
      { cells: ['Andes 1', 'x'], earlier: { position: { lat: -34.9, lon: 2 }, sent: undefined } },
    ]);
    expect((await linesOf(await download({ content })))[0]).toEqual([
      'Address',
      ...ADDED.slice(0, 5),
      'Mine',
      'Address sent',
    ]);
  });

  test.each([
    ['no formula', 'b', 'Column 1'],
    ['a formula', { type: 'Formula', value: 'A1' }, 'Andes 1'],
  ])('of a workbook with no header and %s starts with %s', async (_, cell, first) => {
    const content = new Blob([
      await workbook([
        {
          data: [
            ['Andes 1', 'a'],
            ['Andes 2', cell],
          ],
        },
      ]),
    ]);
    const { grid } = await readTable({
      content: await download({ content, headerRow: 0 }, 'xlsx'),
      headerRow: 0,
    });
    expect([grid[0][0], grid.at(-1)[0], grid.at(-1)[2]]).toEqual([first, 'Andes 2', '-34.9']);
  });
});

test.each([
  ["Address;City\n12½ Elm St 1ºB;'s-Gravendeel", "12½ Elm St 1ºB, 's-Gravendeel"],
  ["Address;Zip\nElm St 1;'02134", 'Elm St 1, 02134'],
  ['"Name","Address"\n"The "B", Ltd","Elm St 1"', 'Elm St 1'],
  ['Address;City\n;Salto\nAndes 1;Salto', ''],
])('the file %j sends %j', async (text, query) => expect(queriesOf(await fromFile(text))[0]).toBe(query));

test.each(['Main Street, Kansas City\n12 Oak St, Dover', 'Teatro Solís\tMontevideo\nAndes 12\tSalto'])(
  'the first of the pasted addresses %j is no header',
  async (text) => expect((await pasted(text)).rows).toHaveLength(2),
);

test('a cell may open with a phrase in quotes', async () => {
  expect(
    cellsOf(await fromFile('Address;Note\nAndes 1;"Sol" y luna\nAndes 2;"a; b"\n')).map(([, note]) => note),
  ).toEqual(['Note', '"Sol" y luna', 'a; b']);
});

test('letters of another alphabet are not sent garbled', async () => {
  const bytes = Buffer.from('c1d6bcd20abcadbfefbdc320310a', 'hex');
  expect(await fromFile(bytes)).toMatchObject({
    addressColumns: [],
    doubt: expect.stringContaining('encoding'),
  });
  expect(cellsOf(await fromFile(bytes, 'euc-kr')).at(-1)).toEqual(['서울시 1']);
});

test.each([
  ['GBK', 'b1b1bea9', 'look wrong'],
  ['Shift JIS', '938c8b9e', 'look wrong'],
  ['one sign of GBK', 'bba6', 'look wrong'],
  ['one sign of Shift JIS', '8e73', 'does not name its encoding'],
  ['Windows-1250', '506c7a65f2', 'does not name its encoding'],
  ['UTF-8 that was read wrongly before', '5065c383c2b161', 'damaged'],
])('a short value in %s, far down, gets a word', async (_, hex, word) => {
  const top = Buffer.from(`Address,City\n${'9 Oak St,Dover\n'.repeat(500)}1 Elm St,`);
  expect((await fromFile(Buffer.concat([top, Buffer.from(hex, 'hex')]))).doubt).toContain(word);
});

describe('a workbook', () => {
  async function edited(sheets, edits) {
    const parts = unzipSync(await workbook(sheets));
    for (const [path, [from, to]] of Object.entries(edits)) {
      expect(strFromU8(parts[path])).toMatch(from);
      parts[path] = strToU8(strFromU8(parts[path]).replace(from, to));
    }
    return new Blob([zipSync(parts)]);
  }
  const sheet = (name) => ({ sheet: name, data: [['Address'], [`${name} 1`]] });

  test('gives times and dates as it shows them, and other numbers whole', async () => {
    const cells = [
      [45_000.479166666664, 'dd/mm/yyyy hh:mm:ss', '15/03/2023 11:30:00'],
      [0.375, 'h:mm AM/PM', '9:00 AM'],
      [1.5, '[h]:mm', '36:00'],
      [52.123456, '0.00', '52.123456'],
      [1200, '00000;;', '01200'],
    ];
    const data = [
      ['Address', 'A', 'B', 'C', 'D', 'E'],
      ['Andes 1', ...cells.map(([value, format]) => ({ value, format }))],
    ];
    expect(cellsOf(await fromFile(await workbook([{ data }])))[1].slice(1)).toEqual(
      cells.map(([, , shown]) => shown),
    );
  });

  test('has no hidden sheet or chart guessed, but a hidden sheet can be chosen', async () => {
    const content = await edited(['Chart', 'Old', 'New'].map(sheet), {
      'xl/workbook.xml': [/name="Old"/, '$& state="hidden"'],
      'xl/_rels/workbook.xml.rels': [/relationships\/worksheet/, 'relationships/chartsheet'],
    });
    const table = await readTable({ content });
    expect([queriesOf(table), table.sheets.map(({ name }) => name)]).toEqual([['New 1'], ['Old', 'New']]);
    expect(queriesOf(await readTable({ content, sheet: 'Old' }))).toEqual(['Old 1']);
  });
});
