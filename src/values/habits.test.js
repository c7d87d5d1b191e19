// What people really pass. e2e/libraries tries the real objects of maps and date libraries.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { fakeApi, paramsOf } from '../../testing/fake-api.js';
import { readBox } from './box.ts';
import { readLine, readPoints } from './line.ts';
import { formatPoint, readPoint } from './point.ts';
import { readTime } from './time.ts';
import { readHeading, readKilograms, readSpeed } from './vehicle.ts';

const { tomtom } = fakeApi();
const each = (...values) => test.each(values.map((value) => [value]));

describe('a point', () => {
  each(
    '\u202a48.2,\u200e 16.37\u202c',
    ['\u206648.2', '16.37\u2069'],
    'geo:0,0?q=48.2%2C16.37',
    'geo:0.0,0.0?z=4&q=48.2,+16.37(Fountain)',
    'geo:48.2,16.37?q=Town+Hall',
    'LatLng(48.2, 16.37)',
    'LngLat(16.37, 48.2)',
    '48.2, 736.37',
    { lat: 48.2, lng: 16.37, position: 1 },
    { lat: 48.2, lng: 16.37, position: 'Manager', point: { name: 'A' } },
    { latLng: { lat: () => 48.2, lng: () => 16.37 }, pixel: { x: 3, y: 4 } },
    { geometry: { location: { lat: () => 48.2, lng: () => 16.37 } } },
  )('may be %j', (value) => expect(formatPoint(readPoint(value))).toBe('48.2,16.37'));

  each(
    '-33,8712',
    '48 400',
    '48,2 736,37',
    [48, '1637'],
    { lat: -33.8, lon: 1_512_093 },
    [48, 3601],
  )('with the longitude of %j is refused', (value) =>
    expect(() => readPoint(value)).toThrow('is it in metres'),
  );

  each('0045N 03310E', '0045N 0110E', '45N 190E', 'geo:0,0?q=Town+Hall', {
    point: { x: 3, y: 4 },
    originalEvent: {},
  })('cannot be %j', (value) => expect(() => readPoint(value)).toThrow('expected a point'));

  test('cannot be pixels', () => {
    expect(() => readPoint({ x: 3, y: 4, clientX: 3, clientY: 4 })).toThrow('not pixels');
  });

  each(
    [1, 2],
    ['1', '2'],
    { lat: 1, lng: 2 },
    'geo:1,2',
  )('alone, as %j, is a list of one', (value) => expect(readPoints(value)).toEqual([{ lat: 1, lon: 2 }]));
});

describe('a box', () => {
  each(
    '((48.1, 16.2), (48.3, 16.5))',
    '[[48.1,16.2],[48.3,16.5]]',
    'LngLatBounds(LngLat(16.2, 48.1), LngLat(16.5, 48.3))',
    '\u200e16.2,48.1,16.5,48.3',
    { getSouthWest: () => ({ lat: () => 48.1, lng: () => 16.2 }), getNorthEast: () => '48.3,16.5' },
  )('may be %j', (value) => expect(readBox(value)).toEqual([16.2, 48.1, 16.5, 48.3]));

  test("as Google's text keeps its direction across the antimeridian", () => {
    expect(readBox('((0, 100), (10, -60))')).toEqual([100, 0, -60, 10]);
  });

  each(
    [
      [-124, 31],
      [-81, 44],
    ],
    [3_590_000, -42_000, 3_660_000, 61_000],
    [-200, -200, 200, 200],
    [5000, 1, 5001, 2],
  )('in metres or with swapped axes, as %j, is refused', (value) =>
    expect(() => readBox(value)).toThrow('swapped'),
  );

  each(
    [1, 2, 3, 4],
    [
      [2, 1],
      [4, 3],
    ],
    [[1, 2, 3, 4]],
  )('alone, as %j, is a list of one', (value) =>
    expect(tomtom.routing().avoidAreas(value).avoidAreas()).toEqual([[1, 2, 3, 4]]),
  );
});

test('of several tracks none is dropped, but of several routes the first counts', () => {
  const track = (properties) => ({
    properties,
    geometry: {
      type: 'LineString',
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    },
  });
  const read = (...features) => readLine({ type: 'FeatureCollection', features });
  expect(() => read(track(), track())).toThrow('expected one track');
  expect(read({ geometry: { type: 'Point', coordinates: [0, 0] } }, track())).toHaveLength(2);
  expect(read(track({ segmentSummary: [] }), track({ segmentSummary: [] }))).toHaveLength(2);
});

test("a time may be another frame's Date, or text with a zone's name", () => {
  expect(readTime(runInNewContext("new Date('2099-03-04T08:30Z')"))).toBe('2099-03-04T08:30:00Z');
  expect(readTime('2099-03-04T09:30:00+01:00[Europe/Vienna]')).toBe('2099-03-04T09:30:00+01:00');
  expect(() => readTime('2099-03-04T09:30[Europe/Vienna]')).toThrow('expected a Date');
});

test('a heading is rounded and wrapped', () => {
  expect([87.6, 359.7, -90, '725', -0.2].map(readHeading)).toEqual([88, 0, 270, 5, 0]);
  expect([-87.5, 450].map((heading) => tomtom.reverseGeocode({ heading }).heading())).toEqual([-87.5, 90]);
});

test('a weight is rounded, unless it looks like tonnes or has a thousands point', () => {
  expect([3499.6, '12000', 0, 12].map(readKilograms)).toEqual([3500, 12_000, 0, 12]);
  for (const weight of [7.5, '12.000', '120.000', '40.0'])
    expect(() => readKilograms(weight)).toThrow('not tonnes');
});

test('undefined unsets query and what is required, and nothing else', () => {
  expect(tomtom.fuzzySearch({ query: 'a', limit: 2 }).query(undefined).limit(undefined).toJSON()).toEqual({
    limit: 2,
  });
  expect(tomtom.routing({ locations: '1,2:3,4' }).set({ locations: undefined }).toJSON()).toEqual({});
});

test.each([
  ['ja-JP', undefined],
  ['hi', undefined],
  ['iw-IL', 'he-IL'],
  ['in_ID', 'id-ID'],
  ['en-US@posix', 'en-US'],
])('the configured language %s is sent as %s', (language, sent) => {
  expect(paramsOf(fakeApi(undefined, { language }).tomtom.geocode({ query: 'a' })).language).toBe(sent);
});

test('UK is GB, and an address of blank parts is refused', () => {
  const chain = tomtom.structuredGeocode({ countryCode: 'uk' });
  expect(paramsOf(chain)).toEqual({ countryCode: 'GB' });
  expect(() => chain.set({ streetName: ' ', postalCode: '' }).toRequest()).toThrow('streetName is blank');
});

test("v4's habits are accepted: unwrapBbox, a radius of 0, and lat with lon", () => {
  expect(paramsOf(tomtom.nearbySearch({ unwrapBbox: true, lat: 1, lon: '2' }))).toEqual({
    lat: '1',
    lon: '2',
  });
  expect(paramsOf(tomtom.geocode({ query: 'a', radius: 50 }).radius('0'))).toEqual({});
  for (const options of [{ lat: 1 }, { lat: 1, lon: 2, center: '3,4' }]) {
    expect(() => tomtom.geocode(options)).toThrow('lat and lon go together');
  }
});

test('a speed is rounded, but never to the zero that means no limit', () => {
  expect([55 * 1.609344, '80.2', 0.3, 0].map(readSpeed)).toEqual([89, 80, 1, 0]);
  expect(() => readSpeed(251)).toThrow('0 to 250');
});
