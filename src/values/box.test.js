import { expect, test } from 'vitest';
import { readBox, splitBox } from './box.ts';

test.each(
  [
    [4, 52, 5.5, 53],
    '4,52,5.5,53',
    '[4, 52, 5.5, 53]',
    '4 52 5,5 53',
    [
      [53, 5.5],
      [52, 4],
    ],
    ['53,4', { lat: 52, lng: 5.5 }],
    { west: 4, south: 52, east: 5.5, north: 53 },
    { minLon: '4', minLat: 52, maxLon: 5.5, maxLat: 53 },
    { left: 364, bottom: 52, right: 365.5, top: 53 },
    { getWest: () => 4, getSouth: () => 52, getEast: () => 5.5, getNorth: () => 53 },
    { viewport: { topLeftPoint: { lat: 53, lon: 4 }, btmRightPoint: { lat: 52, lon: 5.5 } } },
    { southWest: '52,4', northEast: '53,5.5' },
  ].map((box) => [box]),
)('%j is the same box', (box) => expect(readBox(box)).toEqual([4, 52, 5.5, 53]));

test('a box wider than the world is clamped', () => {
  expect(readBox([-400, -100, 300, 100])).toEqual([-180, -90, 180, 90]);
});

test('a box across the antimeridian has two halves, and one that touches it has one', () => {
  expect(splitBox(readBox([170, 0, 190, 1]))).toEqual([
    [170, 0, 180, 1],
    [-180, 0, -170, 1],
  ]);
  expect(splitBox(readBox([180, 0, 190, 1]))).toEqual([[-180, 0, -170, 1]]);
});

test.each([[[1, 2, 3]], [[4, 53, 5, 52]], ['a,b,c,d'], [{ west: 1 }], [[0, 95, 1, 99]], [7]])(
  '%j is refused',
  (box) => {
    expect(() => readBox(box)).toThrow('expected a box');
  },
);
