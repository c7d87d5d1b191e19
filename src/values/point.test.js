import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPoint, readPoint } from './point.ts';

const read = (value) => formatPoint(readPoint(value));

function sexagesimal(degrees, letters, marks) {
  const thousandths = Math.round(Math.abs(degrees) * 3_600_000);
  const parts = [
    Math.floor(thousandths / 3_600_000),
    Math.floor(thousandths / 60_000) % 60,
    (thousandths % 60_000) / 1000,
  ];
  return parts.map((part, i) => part + marks[i]).join('') + letters[degrees < 0 ? 1 : 0];
}
const fixed = (number) => number.toFixed(5);
const comma = (number) => fixed(number).replace('.', ',');
const lettered = (number, letters) => [fixed(Math.abs(number)), letters[number < 0 ? 1 : 0]];

const FORMS = {
  array: (lat, lon) => [lat, lon],
  'array of text': (lat, lon) => [`${lat}`, comma(lon)],
  'lat and lon': (lat, lon) => ({ lat, lon }),
  'methods lat and lng': (lat, lon) => ({ lat: () => lat, lng: () => lon }),
  'x and y': (lat, lon) => ({ x: lon, y: lat }),
  geolocation: (latitude, longitude) => ({ coords: { latitude, longitude }, timestamp: 1 }),
  'GeoJSON point': (lat, lon) => ({ type: 'Point', coordinates: [lon, lat, 12] }),
  'GeoJSON feature': (lat, lon) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [lon, lat] },
  }),
  'search result': (lat, lon) => ({ type: 'POI', position: { lat, lon } }),
  'reverse result': (lat, lon) => ({ position: `${lat},${lon}` }),
  'wrapped longitude': (lat, lon) => [lat, lon + 720],
  spaces: (lat, lon) => ` ${lat}\u00a0${lon}\n`,
  brackets: (lat, lon) => `(${lat}; ${lon})`,
  'decimal commas': (lat, lon) => `${comma(lat)}, ${comma(lon)}`,
  'typographic minus': (lat, lon) => `${lat}, ${lon}`.replaceAll('-', '\u2212'),
  'letters after': (lat, lon) => `${lettered(lat, 'NS').join('° ')}, ${lettered(lon, 'EW').join('° ')}`,
  'letters before, longitude first': (lat, lon) =>
    `${lettered(lon, 'EW').reverse().join('')} ${lettered(lat, 'NS').reverse().join('')}`,
  'minutes and seconds': (lat, lon) => `${sexagesimal(lat, 'NS', `°'"`)} ${sexagesimal(lon, 'EW', `°'"`)}`,
  primes: (lat, lon) =>
    `${sexagesimal(lat, 'NS', ['° ', '′ ', '″ '])}, ${sexagesimal(lon, 'EW', ['° ', '′ ', '″ '])}`,
  'geo link': (lat, lon) => `geo:${lat},${lon},30;u=10?z=4`,
};

const degrees = (limit) => fc.integer({ min: -limit, max: limit }).map((steps) => steps / 1e5 + 0);

test.each(Object.keys(FORMS))('any point written as %s reads back the same', (form) => {
  fc.assert(
    fc.property(degrees(9e6), degrees(18e6 - 1), (lat, lon) => {
      expect(readPoint(FORMS[form](lat, lon))).toEqual({ lat, lon });
    }),
  );
});

test.each([
  [[0, 0], '0,0'],
  [[-0, -1e-9], '0,0'],
  [[1e-7, 100], '0.0000001,100'],
  [[1.123456789, 190], '1.1234568,-170'],
  ['52 4', '52,4'],
  ['52.5，4.5', '52.5,4.5'],
  ['geo:0,0?q=52.1,4.2(Home)', '52.1,4.2'],
  ["52°30.5'N 4°15'W", '52.5083333,-4.25'],
])('%j goes out as %s', (value, text) => expect(read(value)).toBe(text));

test.each([
  '52,37,4,89',
  '52,37,4',
  '52.1',
  '52N 4N',
  '-52S 4E',
  "52°61'N 4°E",
  '',
  'Paris',
  [[1, 2, 3]],
  [[null, 2]],
  [['', '']],
  [[NaN, 1]],
  { lat: 1 },
  true,
])('%j is refused', (value) => expect(() => read(value)).toThrow('expected a point'));

test('a latitude past 90 is refused, with a hint', () => {
  expect(() => read([95, 4])).toThrow(/order.*\[95,4\]/);
});
