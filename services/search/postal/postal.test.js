import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { postalAddress } from './postal-address.ts';

/** A made-up result. `text` is its freeformAddress, in which brackets mark the street and braces the number. */
function result(countryCode, text, more = {}) {
  const [streetName, streetNumber] = [/\[(.*?)\]/, /\{(.*?)\}/].map((marked) => marked.exec(text)?.[1]);
  const freeformAddress = text.replace(/[[\]{}]/g, '');
  return {
    type: streetNumber ? 'Point Address' : 'Street',
    address: { countryCode, streetName, streetNumber, freeformAddress, ...more },
  };
}

describe('the street lines', () => {
  const MILL = result('GB', '[Mill Road], Dunwich, ZZ10', { postalCode: 'ZZ10' });
  const OAK = result('US', '[Oak Street], Ferris, FL');
  const OAK_48 = result('US', '{48} [Oak Street], Ferris, FL 33999', { postalCode: '33999' });
  const KADE = result('NL', '[Kade], Hoorn', { postalCode: '1012' });
  const KADE_27 = result('NL', '[Kade] {27}, 1012 AB Hoorn');
  const RINGWEG = result('DE', '[Lindenstraße], Altdorf');

  test.each([
    ['flat 2, 17 mill rd', MILL, '17 Mill Road', 'flat 2'],
    ['Flat 2 Mill Road', MILL, 'Mill Road', 'Flat 2'],
    ['17 mill road flat b, dunwich zz10 4qt', MILL, '17 Mill Road', 'flat b'],
    ['2nd floor, 17a myll road', MILL, '17a Mill Road', '2nd floor'],
    ['mill road 17', MILL, '17 Mill Road', ''],
    ['mill road, dunwich 4', MILL, 'Mill Road', '4'],
    ['17 M Mill Road', MILL, '17 M Mill Road', ''],
    ['12345 oak st', OAK, '12345 Oak Street', ''],
    ['apt 4, 12345 oak st', OAK, '12345 Oak Street', 'apt 4'],
    ['oak st 33999', OAK, 'Oak Street', ''],
    ['oak st 33999 ferris', OAK, 'Oak Street', ''],
    ['oak st #211', OAK, 'Oak Street', '#211'],
    ['120 n oak st ferris fl', OAK, '120 Oak Street', ''],
    ['Rose Cottage, 17 mill rd, c/o Ames', MILL, '17 Mill Road', 'Rose Cottage, c/o Ames'],
    ['PO Box 214 oak st', OAK, 'Oak Street', 'PO Box 214'],
    ['412½ oak st 4B', OAK, '412½ Oak Street', '4B'],
    ['36–38 mill rd', MILL, '36–38 Mill Road', ''],
    ['kade ٢٧', KADE, 'Kade ٢٧', ''],
    ['kade ２７', KADE, 'Kade ２７', ''],
    ['kade ２７', KADE_27, 'Kade 27', ''],
    ['1012 ab 27', KADE_27, 'Kade 27', ''],
    ['Calle 87 # 14 - 32 oficina 12', result('CO', '[Calle 87], Cali'), 'Calle 87 14 - 32', 'oficina 12'],
    ['av. 2 de abril', result('ES', '[Avenida Dos de Abril], Toro'), 'Avenida Dos de Abril', ''],
    ['ул. ленина 5 кв 7', result('RU', '[улица Ленина], Тула'), 'улица Ленина 5', 'кв 7'],
    ['pizza 12 apt 4', OAK_48, '48 Oak Street', 'apt 4'],
    ['48B oak st', OAK_48, '48B Oak Street', ''],
    ['48 1/2 oak st', OAK_48, '48 1/2 Oak Street', ''],
    ['480 oak st', OAK_48, '48 Oak Street', ''],
    ['48 oak st, Bldg 2, Apt. #4C', OAK_48, '48 Oak Street', 'Bldg 2, Apt. #4C'],
    ['48 oak st#211', OAK_48, '48 Oak Street', '#211'],
    ['48 oak st suite 1200', OAK_48, '48 Oak Street', 'suite 1200'],
    ['350 5th ave', result('US', '[5th Avenue], Ferris'), '350 5th Avenue', ''],
    ['5 5th ave', result('US', '[5th Avenue], Ferris'), '5 5th Avenue', ''],
    ['e 5 st', result('US', '[East 5th Street], Ferris'), 'East 5th Street', ''],
    ['12 flat rock rd', result('US', '[Flat Rock Road], Ferris'), '12 Flat Rock Road', ''],
    ['unit 12/34 gum st', result('AU', '{34} [Gum Street], Bilby, NSW'), '12/34 Gum Street', ''],
    ['unit 1204, 34 gum st 2999', result('AU', '[Gum Street], Bilby, NSW'), '34 Gum Street', 'unit 1204'],
    ['4-30 fir st', result('CA', '{30} [Fir Street], Ansel'), '4-30 Fir Street', ''],
    [
      '12 bis r des lys appt 3',
      result('FR', '{12} [Rue des Lys], 54999 Val'),
      '12 bis Rue des Lys',
      'appt 3',
    ],
    ['kade 27-2', KADE_27, 'Kade 27-2', ''],
    ['kade 27 #2', KADE_27, 'Kade 27', '#2'],
    ['kade 27 hs', KADE_27, 'Kade 27 hs', ''],
    ['27-b kade', KADE, 'Kade 27-b', ''],
    ['kade 27 a, hoorn', KADE, 'Kade 27 a', ''],
    ['kade 27 h', KADE, 'Kade 27', 'h'],
    ['kade 1012', KADE, 'Kade', ''],
    ['kade 1013 xy', KADE, 'Kade', ''],
    ['lindenstr.5b', RINGWEG, 'Lindenstraße 5b', ''],
    ['linden strasse 5, 3. OG', RINGWEG, 'Lindenstraße 5', '3. OG'],
    ['90999 lindenstraße', RINGWEG, 'Lindenstraße', ''],
    ['dorfweg 8001', result('CH', '[Dorfweg], Au'), 'Dorfweg', ''],
    ['storgatan 114 55', result('SE', '[Storgatan], Ek'), 'Storgatan', ''],
    ['calle real, nº 5, 3º B', result('ES', '[Calle Real], Toro'), 'Calle Real 5', '3º B'],
    ['av juarez #211 depto 4', result('MX', '[Avenida Juárez], Tula'), 'Avenida Juárez 211', 'depto 4'],
    ['rua azul, 40 - apto 101', result('BR', '[Rua Azul], Serena'), 'Rua Azul 40', 'apto 101'],
    ['18 de julio', result('UY', '[18 de Julio], Melo'), '18 de Julio', ''],
    ['18 de julio 18', result('UY', '[18 de Julio], Melo'), '18 de Julio 18', ''],
    ['colonia 1329', result('UY', '[Colonia], Melo'), 'Colonia 1329', ''],
    ['calle 5', result('CO', '[Calle 50], Cali'), 'Calle 50', ''],
    ['calle 50 #12-34', result('CO', '[Calle 50], Cali'), 'Calle 50 12-34', ''],
    ['', result('ID', '{3}, [Jalan Mawar], Kota'), '3 Jalan Mawar', ''],
    ['', result('LU', '[Rue Haute] {3}, 1000 Val'), 'Rue Haute 3', ''],
    ['', result('CA', '{3} Fir Street, Ansel', { streetName: 'Route 9, Fir Street' }), '3 Fir Street', ''],
    ['hoorn 12', result('NL', 'Hoorn'), '', ''],
    ['unit 7 elm', { ...result('US', '[Elm Street], Ferris'), poi: { name: 'Unit 7' } }, 'Elm Street', ''],
  ])('for "%s" (%#)', (typed, place, line1, line2) =>
    expect(postalAddress(place, typed)).toMatchObject({ line1, line2 }),
  );
});

test.each([
  ['GB', 'ZZ8', { postalCode: 'ZZ8', extendedPostalCode: 'ZZ8 7' }, '', ''],
  ['GB', 'ZZ8 7AB', { postalCode: 'ZZ8', extendedPostalCode: 'ZZ8 7' }, '', 'ZZ8 7AB'],
  ['GB', 'ZZ1', { postalCode: 'ZZ1' }, 'zz1 4qt', 'ZZ1 4QT'],
  ['GB', 'ZZ1', { postalCode: 'ZZ1' }, 'zz10 4qt', ''],
  ['GB', 'ZZ1 1AA', { postalCode: 'ZZ1', extendedPostalCode: 'ZZ1 1AA' }, 'zz1 4qt', 'ZZ1 1AA'],
  ['NL', '1483 De Rijp', { postalCode: '1483' }, '1483 de rijp', ''],
  ['NL', '1483 De Rijp', { postalCode: '1483' }, '1483ab', '1483AB'],
  [
    'CA',
    'K9X, K9Y',
    { postalCode: 'K9X, K9Y', extendedPostalCode: 'K9Y 0A2, K9Y 0B2' },
    'k9y 0b2',
    'K9Y 0B2',
  ],
  ['IE', 'T12', { postalCode: 'T12' }, 't12 cork', ''],
  ['PT', '1100', { postalCode: '1100', extendedPostalCode: '1100-148' }, '', '1100-148'],
  ['TW', '106', { postalCode: '106' }, '', ''],
  ['US', 'CO 80999', { postalCode: '80999', extendedPostalCode: '80999-1204' }, '', '80999'],
  ['US', 'CO 80998, 80999', { postalCode: '80998, 80999' }, '', ''],
  ['US', 'CO 80998, 80999', { postalCode: '80998, 80999' }, 'co 80999', '80999'],
  ['US', 'CO 80998, 80999', { postalCode: '80998, 80999' }, '80999 main', ''],
  ['US', 'CO 80999', {}, '', '80999'],
  ['US', 'CO', {}, '', ''],
  ['DE', '10999 Au', { postalCode: '10997, 10999' }, '', '10999'],
])(
  'in %s, with "%s" and %j, typing "%s" gives the postcode "%s"',
  (country, shown, fields, typed, postalCode) =>
    expect(postalAddress(result(country, `{12345} [Main], ${shown}`, fields), typed).postalCode).toBe(
      postalCode,
    ),
);

test.each([
  ['AU', 'Bilby, NSW', { municipality: 'Sydney', localName: 'Bilby' }, 'Bilby'],
  ['AU', 'Bilby, NSW', { municipality: 'Sydney', municipalitySubdivision: 'Bilby' }, 'Bilby'],
  [
    'AU',
    'Sydney South, NSW',
    { municipality: 'Sydney', municipalitySubdivision: 'Sydney South' },
    'Sydney South',
  ],
  ['IN', 'Nagar, Chennai 600999', { municipality: 'Chennai', municipalitySubdivision: 'Nagar' }, 'Chennai'],
  ['US', 'Otter Falls, MI 49999', { municipality: 'Northern' }, 'Otter Falls'],
  ['US', 'Ferris, MI', { municipality: 'Dale, Ferris' }, 'Ferris'],
  ['DE', '10999', { municipality: 'Au, Berg' }, ''],
])('in %s, with "%s" and %j, the city is "%s"', (country, shown, fields, city) =>
  expect(postalAddress(result(country, `{1} [Sydney Road], ${shown}`, fields)).city).toBe(city),
);

test.each([
  ['US', 'Region'],
  ['IT', 'Province'],
  ['ES', 'Province'],
  ['TR', 'Town'],
])('the state in %s is the %s', (countryCode, state) => {
  const levels = {
    countrySubdivision: 'R',
    countrySubdivisionName: 'Region',
    countrySecondarySubdivision: 'Province',
    municipality: 'Town',
  };
  expect(postalAddress({ address: { countryCode, ...levels } }).state).toBe(state);
});

test('no partial result makes it throw, and it gives no number that was neither found nor typed', () => {
  const word = fc.oneof(
    fc.constantFrom(
      'Mill',
      'Road',
      'st',
      'N',
      'b',
      'bis',
      'Flat',
      'apt.',
      '#',
      'nº',
      ',',
      'ZZ1',
      '4QT',
      '5th',
      '(',
      '$&',
      'é',
    ),
    fc.nat(99_999).map(String),
    fc.stringMatching(/^\d{1,3}[-/a-c]\d{0,2}$/),
    fc.string({ maxLength: 4 }),
  );
  const text = fc.array(word, { maxLength: 7 }).map((words) => words.join(' '));
  const field = fc.oneof(
    { weight: 6, arbitrary: text },
    { weight: 1, arbitrary: fc.constantFrom(null, 12, {}) },
  );
  const names = [
    'streetName',
    'streetNumber',
    'freeformAddress',
    'postalCode',
    'extendedPostalCode',
    'municipality',
    'localName',
  ];
  const countryCode = fc.constantFrom('GB', 'US', 'NL', 'BR', 'IT', 'TR', 'XX', 'constructor', null);
  const address = fc.record(
    { countryCode, ...Object.fromEntries(names.map((name) => [name, field])) },
    { requiredKeys: [] },
  );
  const place = fc.option(
    fc.record({ address: fc.option(address), poi: fc.record({ name: field }) }, { requiredKeys: [] }),
  );
  const numbersIn = (value) => JSON.stringify(Object.values(value)).match(/\d+/g) ?? [];
  fc.assert(
    fc.property(place, fc.option(text), (found, typed) => {
      const postal = postalAddress(found, typed);
      expect(Object.values(postal).map((value) => typeof value)).toEqual(Array(7).fill('string'));
      expect(numbersIn([found, typed])).toEqual(expect.arrayContaining(numbersIn(postal)));
    }),
    { numRuns: 3000 },
  );
});

test.each(['pizza colonia', 'rodelu, colonia 1200'])(
  'the words that found a shop are not kept: %s',
  (typed) => {
    const poi = { name: 'Pizzería Rodelu', categories: ['pizza'] };
    const address = { streetName: 'Colonia', streetNumber: '1200', countryCode: 'UY' };
    expect(postalAddress({ poi, address }, `${typed}, local 3`).line2).toBe('local 3');
  },
);

describe('over generated addresses', () => {
  // The two sets of words have no letter in common, so the generator knows which words the result explains.
  const word = (letters) => fc.stringMatching(RegExp(`^[${letters}]{5,9}$`));
  const name = fc.array(word('bcdglaei'), { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
  const extra = fc
    .tuple(word('kvxzyuжя'), fc.option(fc.nat(999)))
    .map((parts) => parts.filter(Boolean).join(' '));
  const scene = fc.record({
    country: fc.constantFrom('US', 'GB', 'DE', 'UY', 'JP'),
    street: name,
    town: word('hmpwtr'),
    number: fc.option(fc.stringMatching(/^[1-9]\d{0,2}[A-C]?$/), { freq: 3 }),
    isFound: fc.boolean(),
    before: fc.array(extra, { maxLength: 2 }),
    after: fc.array(extra, { maxLength: 2 }),
    namesTown: fc.boolean(),
  });

  function read({ country, street, town, number, isFound, before, after, namesTown }) {
    const line = (house, name) =>
      (/US|GB/.test(country) ? [house, name] : [name, house]).filter(Boolean).join(' ');
    const found = isFound && number && `{${parseInt(number)}}`;
    const place = result(country, `${line(found, `[${street}]`)}, ${town}`, { localName: town });
    const typed = [...before, line(number, street), ...after, namesTown && town].filter(Boolean).join(', ');
    return { postal: postalAddress(place, typed), line1: line(number, street) };
  }

  test('nothing typed is lost, and nothing that the result explains is repeated', () =>
    fc.assert(
      fc.property(scene, (given) => {
        expect(read(given).postal.line2).toBe([...given.before, ...given.after].join(', '));
      }),
      { numRuns: 1500 },
    ));

  test('the house has the number that was typed for it, and no other', () =>
    fc.assert(
      fc.property(scene, (given) => {
        const { postal, line1 } = read(given);
        expect(postal.line1).toBe(line1);
      }),
      { numRuns: 1500 },
    ));

  test('any text gives an answer, and a long one keeps its end', () =>
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 600, size: 'max' }), (text) => {
        const { line1, line2 } = postalAddress(
          result('US', '{48} [Oak Street], Ferris'),
          `48 oak st, ${text} zq`,
        );
        expect([line1, line2.slice(-1)]).toEqual(['48 Oak Street', 'q']);
      }),
    ));
});
