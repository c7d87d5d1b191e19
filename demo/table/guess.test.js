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
  [['Name|Address', 'Ann Lee|9 Oak St', 'Bo Li|3 Ash Rd'], '9 Oak St'],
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
  [['Line1|Line2|Postcode', '9 Oak Way|Ely|CB7 4AA', '3 Ash Way|Diss|IP22 4AA'], 'street'],
  [['Name|Postcode', 'Hub|CB7 4AA', 'Hut|IP22 4AA'], 'street'],
  [['Bldg|Street|City', '9|Oak St|Dover', '3|Ash Rd|Milton'], 'Bldg'],
  [['Street|Building Number|City', 'Oak St|9|Dover', 'Ash Rd|3|Milton'], 'Building Number'],
  [['Adresse|Gemeinde', 'Eichweg 9|Aalen', 'Eschweg 3|Bonn'], 'Gemeinde'],
  [['Address|Borough|Zip', '9 Oak St|Queens|11101', '3 Ash Rd|Bronx|10451'], 'Borough'],
  [['Address|City|ST', '9 Oak St|Dover|DE', '3 Ash Rd|Dover|NH'], 'ST'],
  [['Address|Postnr|City', 'Eikvei 9|0150|Oslo', 'Askvei 3|5003|Bergen'], 'Postnr'],
  [['Number|Street Name|Street Type|City', '9|Oak|St|Dover', '3|Ash|Rd|Milton'], 'Street Type'],
  [['Address|City', '9 Oak St|101', '3 Ash Rd|102'], 'City'],
  [
    ['Owner Address|Property Address|City', '9 Oak St|1 Bay Rd|Dover', '3 Ash Rd|2 Bay Rd|Milton'],
    'several addresses',
  ],
  [['9 Oak St|Dover', '3 Ash Rd|Milton'], 'street'],
])('%j asks, and names %s', async (lines, doubt) => {
  expect(await read(lines)).toMatchObject({ addressColumns: [], doubt: expect.stringContaining(doubt) });
});

test('a ticked column is always sent', async () => {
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
    expect((await read(['Calle 5', 'Calle 6', 'Andes 3'])).rows).toHaveLength(3);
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
