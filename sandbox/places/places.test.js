import { expect, test } from 'vitest';
import { failureOf } from '../../testing/fake-api.js';
import { THEATRE, useSandbox } from '../../testing/sandbox.js';
import { metresBetween } from '../geo.ts';

const tomtom = useSandbox();

test.each([
  ['teatro sol', 'poi', 'Teatro Solís'],
  ['bulevar españa 2603', 'address', 'Bulevar España 2603'],
  ['bulevar espa', 'street', 'Bulevar España'],
  ['colonia & ejido', 'intersection', 'Ejido & Colonia'],
  ['pocito', 'area', 'Pocitos'],
])('%s gives a suggestion of type %s, whose details have the position', async (query, type, title) => {
  const [place] = await tomtom.suggestPlaces({ query, types: type }).go();
  expect([place.type, place.title, place.position]).toEqual([type, title, undefined]);
  expect(await tomtom.placeDetails({ place }).go()).toMatchObject({
    title,
    position: { type: 'Point' },
    address: { countryCodeIso2: 'UY' },
  });
});

test('discover keeps to its filters, and measures from the centre', async () => {
  const chain = tomtom.discoverPlaces({
    poiTypes: 'fuel_station',
    center: THEATRE,
    radius: 2000,
    limit: 100,
  });
  const places = await chain.go();
  expect(places.length).toBeGreaterThan(1);
  for (const { poiTypes, distanceInMeters, position } of places) {
    const [lon, lat] = position.coordinates;
    expect([poiTypes[0].name, distanceInMeters]).toEqual([
      'Gas Station',
      Math.round(metresBetween(THEATRE, { lat, lon })),
    ]);
    expect(distanceInMeters).toBeLessThanOrEqual(2000);
  }
  expect(await chain.countrySet('AR').go()).toEqual([]);
});

test('only the fields that are asked for come back, and an unknown one is refused', async () => {
  const chain = tomtom.discoverPlaces({ query: 'teatro solis', limit: 1 });
  expect(await chain.fields('title').go()).toEqual([{ type: 'poi', title: 'Teatro Solís' }]);
  expect(await failureOf(chain.fields('colour').go())).toMatchObject({ status: 400 });
});

test('an unknown id gives nothing, and a key in the query is not seen', async () => {
  expect(await tomtom.placeDetails({ place: { id: 'none', type: 'poi' } }).go()).toBeUndefined();
  expect((await fetch('https://api.tomtom.com/maps/orbis/places/details/pois/none?key=any')).status).toBe(
    401,
  );
});
