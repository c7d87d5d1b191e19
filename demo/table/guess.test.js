// Made-up tables in the manner of public ones. A row is written with bars, and a guess is the first row's query.
import { describe, expect, test } from 'vitest';
import { addressJoiner } from './join.ts';
import { readTable } from './read.ts';

const read = (lines, reading) => readTable({ content: new Blob([lines.join('\n')]), ...reading });
const firstQuery = ({ headers, rows }, columns) => addressJoiner(headers, columns)(rows[0].cells);

test.each([
  [
    [
      'First Name|Last Name|Address|City|State|ZIP|Phone',
      'Al|Ng|9 Oak St|Dover|DE|19901|555-0101',
      'Bo|Li|3 Ash Rd|Milton|DE|19968|555-0102',
    ],
    '9 Oak St, 19901, Dover, DE',
  ],
  [['Street|Building Number|City', 'Oak St|9|Dover'], 'Oak St 9, Dover'],
  [['Number|Street Name|Street Type|City|ST', '9|Oak|St|Dover|DE'], '9 Oak St, Dover, DE'],
  [['Nimi|Straße/Nr.|PLZ/Ort', 'A|Eichweg 9|73430 Aalen'], 'Eichweg 9, 73430 Aalen'],
  [['Plaats|Toevoeging|Straat|Huisnummer', 'Ede|B|Eikweg|9'], 'Eikweg 9 B, Ede'],
  [['Nome|Indirizzo|Civico|CAP|Comune', 'A|Via Alta|9|00100|Roma'], 'Via Alta 9, 00100, Roma'],
  [['Nazwa|Ulica|Kod pocztowy|Miejscowość', 'A|Polna 9|00-001|Łódź'], 'Polna 9, 00-001, Łódź'],
  [['Название|Адрес|Город', 'А|Мира 9|Тверь'], 'Мира 9, Тверь'],
  [['名称|地址', '甲|北京市东城区长安街9号'], '北京市东城区长安街9号'],
  [
    ['名前|郵便番号|都道府県|住所', '甲|100-0001|東京都|千代田区千代田1-1'],
    '千代田区千代田1-1, 100-0001, 東京都',
  ],
  [['이름|도로명주소', '가|서울시 중구 세종대로 110'], '서울시 중구 세종대로 110'],
  [
    ['Name|Address 1 - Street|Address 1 - City|Address 2 - Street|Address 2 - City', 'A|9 Oak St|Dover||'],
    '9 Oak St, Dover',
  ],
  [
    ['Address|Address 2|City|County|State Code|State', '9 Oak St|Unit 4|Dover|Kent|DE|Delaware'],
    '9 Oak St Unit 4, Dover, Delaware',
  ],
  [
    ['Address|Subtotal|City|Payment Method|Address Type|Order Number', '9 Oak St|12|Dover|Card|Home|77'],
    '9 Oak St, Dover',
  ],
  [['Address|City|Region|Country', '9 Oak St|Dover|NULL|US', '3 Ash Rd|Ely|Kent|N/A'], '9 Oak St, Dover, US'],
  [
    [
      'ID|Store Name|Store Address|Store City|Sales',
      '1|Hub|9 Oak St|Dover|1200.5',
      '2|Hut|3 Ash Rd|Milton|90',
    ],
    '9 Oak St, Dover',
  ],
  [
    [
      'name|addr:street|addr:housenumber|addr:postcode|addr:city',
      'Hub|Eikweg|9|1234 AB|Ede',
      'Hut|Esweg|3a|1234 CD|Epe',
    ],
    'Eikweg 9, 1234 AB, Ede',
  ],
  [
    [
      'Account|Street|City|State/Province|Zip/Postal Code',
      'Hub|9 Oak St|Dover|DE|19901',
      'Hut|3 Ash Rd|Milton|DE|19968',
    ],
    '9 Oak St, 19901, Dover, DE',
  ],
  [
    [
      'Site|Address|City|Location 1',
      'Hub|9 Oak St|Dover|9 Oak St Dover (39.1, -75.5)',
      'Hut|3 Ash Rd|Milton|3 Ash Rd Milton (38.7, -75.3)',
    ],
    '9 Oak St, Dover',
  ],
  [
    [
      'District|Address|City|Latitude|Longitude',
      '4|9 Oak St|Dover|39.1|-75.5',
      '12|3 Ash Rd|Milton|38.7|-75.3',
    ],
    '9 Oak St, Dover',
  ],
  [
    ['No|Street|City|State', '1|9 Oak St|Dover|open', '2|3 Ash Rd|Milton|closed', '3|4 Elm Rd|Lewes|open'],
    '9 Oak St, Dover',
  ],
  [
    [
      'Shipping Street|Shipping Address1|Shipping Address2|Shipping City',
      '9 Oak St, Apt 2|9 Oak St|Apt 2|Dover',
      '3 Ash Rd|3 Ash Rd||Milton',
    ],
    '9 Oak St, Apt 2, Dover',
  ],
  [['Address|City|2023|2024|2025', '9 Oak St|Dover|4|5|6', '3 Ash Rd|Milton|7|8|9'], '9 Oak St, Dover'],
  [
    ['Kohde|Osoite|Puhelin', 'Koulu|Kuusitie 12, Kemi|040 123 4567', 'Paja|Mäntykuja 4, Oulu|040 765 4321'],
    'Kuusitie 12, Kemi',
  ],
])('%j needs no click', async (lines, query) => {
  const table = await read(lines);
  expect([table.doubt, firstQuery(table, table.addressColumns)]).toEqual([undefined, query]);
});

test.each([
  [['Name|Address', 'Ann Lee|9 Oak St'], 'the town', [1]],
  [['Address|Borough|Zip', '9 Oak St|Queens|11101'], 'the town', [0, 1, 2]],
  [['Address|City', '9 Oak St|101', '3 Ash Rd|102'], 'the town', [0]],
  [['Line1|Line2|Postcode', '9 Oak Way|Ely|CB7 4AA', '3 Ash Way|Diss|IP22 4AA'], 'the town', [0, 1, 2]],
  [['Name|Postcode|Town', 'Hub|CB7 4AA|Ely'], 'the street', [1, 2]],
  [['Bldg|Street|City', '9|Oak St|Dover'], 'the house number', [1, 2]],
  [['No|Street|City', '1|Oak St|Dover', '2|Ash Rd|Ely', '3|Elm Rd|Ely'], 'the house number', [1, 2]],
  [['Who|Where', 'Ana|Colonia 1329, Minas'], '“Where” looks like an address', [1]],
  [['9 Oak St|Dover', '3 Ash Rd|Milton'], 'the street', []],
])('%j says what it lacks (%s), and keeps the sure ticks', async (lines, doubt, addressColumns) => {
  expect(await read(lines)).toMatchObject({ addressColumns, doubt: expect.stringContaining(doubt) });
});

test.each([
  ['BillingStreet|BillingCity|ShippingStreet|ShippingCity'],
  ['Address (Billing)|City (Billing)|Address (Shipping)|City (Shipping)'],
  ['Address|City|Owner Address|Owner City'],
  ['Address 1 - Street|Address 1 - City|Address 2 - Street|Address 2 - City'],
  ['Rechnungsstraße|Rechnungsort|Lieferstraße|Lieferort'],
  ['Adresse de facturation|Ville de facturation|Adresse de livraison|Ville de livraison'],
])('%s asks which address, and counts the rows of each', async (header) => {
  const table = await read([
    header,
    ...Array(420).fill('9 Oak St|Dover|NULL|-'),
    '3 Ash Rd|Ely|1 Bay Rd|Lewes',
  ]);
  expect(table).toMatchObject({
    addressColumns: [],
    addresses: [
      { columns: [0, 1], rows: 421 },
      { columns: [2, 3], rows: 1 },
    ],
    doubt: expect.stringMatching(/421 with .* 1 with/),
  });
});

test('a row with nothing but a country has no address, unless only countries are asked for', async () => {
  const table = await read(['Address|City|Country', '-|N/A|Peru']);
  expect([firstQuery(table, [0, 1, 2]), firstQuery(table, [2])]).toEqual(['', 'Peru']);
});

test('lines that differ in their number of cells are not sent whole, unless they are addresses alone', async () => {
  const ragged = await read([
    'Ann,9 Oak St,Dover,555-0101',
    'Bo,3 Ash Rd,Ely',
    'Cy,1 Bay Rd',
    'Di,2 Elm Rd,Ely,555-0102,late',
  ]);
  expect(ragged).toMatchObject({
    addressColumns: [],
    doubt: expect.stringContaining('differ'),
    rows: { length: 4 },
  });
  expect(firstQuery(ragged, [1, 2])).toBe('9 Oak St, Dover');
  expect(await read(['9 Oak St, Dover', 'Town Hall', '3 Ash Rd, Ely, UK'])).toMatchObject({
    isPlainLines: true,
    addressColumns: [0],
  });
});

test('a ticked column is always sent', async () => {
  expect(firstQuery(await read(['Shop|Street', 'Hub|9 Oak St']), [0, 1])).toBe('Hub, 9 Oak St');
  expect(firstQuery(await read(['postcode|huisnummer|plaats', '1234 AB|9|Ede']), [0, 1, 2])).toBe(
    '1234 AB 9, Ede',
  );
  expect(firstQuery(await read(['A|B|C', '9|Oak St|Dover', '3|Ash Rd|Ely']), [0, 1, 2])).toBe(
    '9 Oak St, Dover',
  );
});

describe('the header', () => {
  test.each([
    ['has a digit in a name', ['nom|voie|prise_2', 'Nord|4 rue Haute|true', 'Sud|9 rue Basse|false'], 1],
    [
      'is not a row whose cell is a known name',
      ['LOCAL|ONDE|nivel', 'Um|Rua Alta 17|porta', 'Dois|Rua Baixa 46|cep', 'Tres|Rua Nova 5|porta'],
      1,
    ],
    [
      'is under a title of two cells',
      ['Lista|Luonnos|', 'Kohde|Osoite|Puhelin', 'Koulu|Kuusitie 12|0401', 'Paja|Mäntykuja 4|0402'],
      2,
    ],
    [
      'is under a row of groups',
      ['Shop|Contact|Contact', 'Name|Address|Phone', 'Hub|9 Oak St|0401', 'Hut|3 Ash Rd|0402'],
      2,
    ],
    [
      'is missing, though the streets are named like columns',
      ['9|State Street|Ely', '3|Shipley Road|Ely'],
      0,
    ],
    ['is missing', ['Hub|9 Oak St|Dover', 'Hut|3 Ash Rd|Milton'], 0],
    [
      'is missing, though the first row has no digit',
      ['Hall|Market Square|Dover', 'Hut|3 Ash Rd|Dover', 'Hub|9 Oak St|Ely'],
      0,
    ],
  ])('%s', async (_, lines, headerRow) => {
    const table = await read(lines);
    expect([table.headerRow, table.rows.length]).toEqual([headerRow, lines.length - headerRow]);
  });

  test('takes no line of a plain list', async () => {
    expect((await read(['Street 0', 'Calle 6', 'Obec 3'])).rows).toHaveLength(3);
    expect((await read(['Andes 1', 'Address', 'Andes 3'])).rows.map(({ number }) => number)).toEqual([1, 3]);
  });

  test('can be chosen, and no row of data above it is lost', async () => {
    const lines = ['Our shops', 'Hub|9 Oak St|Dover', 'Name|Address|City', 'Hut|3 Ash Rd|Milton'];
    expect(await read(lines)).toMatchObject({ titles: 1, rows: [{ number: 2 }, { number: 4 }] });
    expect((await read(lines, { headerRow: 0 })).rows).toHaveLength(4);
    expect((await read(lines, { headerRow: 2 })).headers).toEqual(['Hub', '9 Oak St', 'Dover']);
    expect((await read(['Osoite', 'Kuusitie 12'], { headerRow: 1 })).headers).toEqual(['Osoite']);
  });
});

test('a download that is opened again has its own columns taken out, and its places kept', async () => {
  const table = await read([
    'Address;Latitude;Longitude;Address found;Exactness;Problem',
    'Andes 1;-34,9;-56,2;Andes 1, Centro;door;',
    'Andes 2;;;;;No such address was found.',
  ]);
  expect([table.headers, table.addressColumns]).toEqual([['Address'], [0]]);
  expect(table.rows.map(({ earlier }) => earlier?.position)).toEqual([{ lat: -34.9, lon: -56.2 }, undefined]);
});
