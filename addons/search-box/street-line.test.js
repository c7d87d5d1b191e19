import { expect, test } from 'vitest';
import { streetLineOf, withTypedNumber } from './street-line.ts';

test.each([
  [{ streetName: 'Damrak', streetNumber: '1', countryCode: 'NL' }, 'Damrak 1'],
  [{ streetName: 'Elm Street', streetNumber: '10', countryCode: 'US' }, '10 Elm Street'],
  [
    { streetName: 'Jalan Mawar', streetNumber: '3', freeformAddress: '3, Jalan Mawar, Town' },
    '3 Jalan Mawar',
  ],
  [
    { streetName: 'Rue Haute', streetNumber: '3', countryCode: 'LU', freeformAddress: 'Rue Haute 3, 1000' },
    'Rue Haute 3',
  ],
  [{ streetName: 'Damrak' }, 'Damrak'],
  [{ streetNumber: '1' }, ''],
])('the street line of %j is "%s"', (address, line) => expect(streetLineOf(address)).toBe(line));

test.each([
  ['kade 27', 'Kade', '27'],
  ['27-b kade', 'Kade', '27-b'],
  ['kade 27 a, town', 'Kade', '27 a'],
  ['kade 27 t', 'Kade', '27 t'],
  ['kade 1012', 'Kade', undefined],
  ['18 de julio', '18 de Julio', undefined],
  ['18 de julio 18', '18 de Julio', '18'],
  ['calle 5', 'Calle 50', undefined],
  ['350 5th ave', '5th Avenue', '350'],
])('"%s", for the street %s, has the number %s', (typed, streetName, number) => {
  const street = {
    type: 'Street',
    address: { streetName, postalCode: '1012', freeformAddress: `${streetName}, Hoorn` },
  };
  expect(withTypedNumber(street, typed).address.streetNumber).toBe(number);
});

test('a town gets no number', () => {
  const town = { type: 'Geography', address: { freeformAddress: 'Hoorn' } };
  expect(withTypedNumber(town, 'hoorn 12')).toBe(town);
});
