import { describe, expect, test } from 'vitest';
import { STADIUM, THEATRE, useSandbox } from '../../testing/sandbox.js';
import { isInRing, metresBetween } from '../geo.ts';

const tomtom = useSandbox();
const search = (query, options) => tomtom.fuzzySearch({ query, ...options }).go();
const labelOf = (place) => place?.poi?.name ?? place?.address.freeformAddress;
const idsOf = (places) => places.map(({ id }) => id);

test.each([
  ['estadio centenaro', 'Estadio Centenario'],
  ['TEATRO SOLIS', 'Teatro Solís'],
  ['mercado del peurto', 'Mercado del Puerto'],
  ['pocitos', 'Pocitos, Montevideo'],
  ['av brasil y libertad', 'Libertad & Avenida Brasil, Montevideo'],
  ['18 de julio 1360, Montevideo, Uruguay', 'Avenida 18 de Julio 1360, Montevideo'],
  ['Sarandí 600 apto 3, Ciudad Vieja, 11000 Montevideo', 'Sarandí 600, Montevideo'],
  ['xyzzy', undefined],
])('%s finds %s first', async (query, label) => expect(labelOf((await search(query))[0])).toBe(label));

test('typeahead reads the last word as unfinished, and maxFuzzyLevel 1 allows no typo', async () => {
  expect(labelOf((await search('estadio cen', { typeahead: true }))[0])).toBe('Estadio Centenario');
  expect(await search('estadio centenaro', { maxFuzzyLevel: 1 })).toHaveLength(0);
});

test('a centre favours what is near, and a radius or a box keeps to it', async () => {
  const [[west], [east]] = await Promise.all(
    [THEATRE, STADIUM].map((center) => search('farmacia', { center })),
  );
  expect(west.position.lon).toBeLessThan(-56.19);
  expect(east.position.lon).toBeGreaterThan(-56.17);
  const near = await search('bar', { center: THEATRE, radius: 500, limit: 100 });
  expect(Math.max(...near.map(({ position }) => metresBetween(position, THEATRE)))).toBeCloseTo(450, -2);
  const boxed = await search('pizza', { boundingBox: [-56.16, -35, -56.14, -34], limit: 100 });
  expect(new Set(boxed.map(({ position }) => Math.abs(position.lon + 56.15) <= 0.01))).toEqual(
    new Set([true]),
  );
});

test('pages join up', async () => {
  const paged = [];
  for await (const place of tomtom.paginate(tomtom.fuzzySearch({ query: 'pizza', limit: 7 })))
    paged.push(place);
  expect(paged.length).toBeGreaterThan(40);
  expect(idsOf(paged)).toEqual(idsOf(await search('pizza', { limit: 100 })));
});

describe('geocoding', () => {
  test('finds a door, whose point leads back to the street', async () => {
    const [door] = await tomtom.geocode({ query: 'Bulevar España 2603' }).go();
    expect(metresBetween(door.position, { lat: -34.9127, lon: -56.1575 })).toBeLessThan(15);
    const { address } = await tomtom.reverseGeocode({ position: door }).go();
    expect(address).toMatchObject({ streetName: 'Bulevar España', streetNumber: '2603' });
  });

  test('says when it found less than the door, and never gives a place', async () => {
    const typeOf = async (query) => (await tomtom.geocode({ query, bestResult: true }).go())?.type;
    const types = await Promise.all(['Av. Brasil 2587', 'Colonia 99999', 'Teatro Solís'].map(typeOf));
    expect(types).toEqual(['Address Range', 'Street', undefined]);
  });

  test('takes an address in parts, in Montevideo alone', async () => {
    const chain = tomtom.structuredGeocode({
      countryCode: 'UY',
      streetName: 'Colonia',
      streetNumber: 1329,
      municipality: 'Montevideo',
    });
    expect(labelOf((await chain.go())[0])).toBe('Colonia 1329, Montevideo');
    expect(await chain.clone().countryCode('NL').go()).toHaveLength(0);
    expect(await chain.clone().municipality('Salto').go()).toHaveLength(0);
  });

  test('finds the nearest crossing, and nothing far from the city', async () => {
    const { address } = await tomtom.crossStreetLookup({ position: [-34.9127, -56.1575] }).go();
    expect(address.streetName).toMatch(/ & Bulevar España$/);
    expect(await tomtom.reverseGeocode({ position: [52, 4] }).go()).toBeUndefined();
  });
});

test('every kind of result can be had again by its id', async () => {
  for (const query of ['pizza', 'Colonia 1329', 'Colonia', 'Pocitos', 'Colonia & Ejido']) {
    const [{ id, position }] = await search(query);
    expect(await tomtom.placeById({ entityId: id }).go()).toMatchObject({ id, position });
  }
  expect(await tomtom.placeById({ entityId: 'none' }).go()).toBeUndefined();
});

test('a suggested category is listed, and finds its places, nearest first', async () => {
  const { results } = await tomtom.autocomplete({ query: 'pharm' }).go();
  const { id } = results[0].segments[0];
  expect(await tomtom.poiCategories().go()).toContainEqual(
    expect.objectContaining({ id: +id, name: 'Pharmacy' }),
  );
  const places = await tomtom.nearbySearch({ center: THEATRE, categorySet: id }).go();
  expect(new Set(places.flatMap(({ poi }) => poi.categories))).toEqual(new Set(['pharmacy']));
  expect(places).toEqual(places.toSorted((a, b) => a.dist - b.dist));
});

test('a category search goes by kind, and a POI search by name too', async () => {
  expect(await tomtom.categorySearch({ query: 'centenario' }).go()).toHaveLength(0);
  expect((await tomtom.poiSearch({ query: 'centenario' }).go()).map(labelOf)).toContain('Estadio Centenario');
  expect((await tomtom.categorySearch({ query: 'stadium' }).go()).map(labelOf)).toContain(
    'Estadio Centenario',
  );
});

test('a geometry search gives just what is inside a reachable range', async () => {
  const range = await tomtom.reachableRange({ origin: STADIUM, timeBudgetInSec: 300 }).go();
  const ring = range.geometry.coordinates[0].map(([lon, lat]) => ({ lat, lon }));
  const inside = await tomtom.geometrySearch({ query: 'pizza', geometryList: range, limit: 100 }).go();
  const all = await search('pizza', { limit: 100 });
  expect(idsOf(inside)).toEqual(idsOf(all.filter(({ position }) => isInRing(position, ring))));
  expect([inside.length > 0, inside.length < all.length]).toEqual([true, true]);
});

test('a search along a route keeps to the detour, and a stop costs about what it says', async () => {
  const timeVia = async (...stops) => tomtom.routing({ locations: [THEATRE, ...stops, STADIUM] }).go();
  const seconds = (route) => route.features[0].properties.summary.travelTimeInSeconds;
  const route = await timeVia();
  const { results } = await tomtom.alongRouteSearch({ query: 'pizza', route, maxDetourTime: 120 }).go();
  expect(results.length).toBeGreaterThan(3);
  for (const place of results) {
    expect(place.detourTime).toBeLessThanOrEqual(120);
    expect(seconds(await timeVia(place)) - seconds(route)).toBeLessThanOrEqual(place.detourTime + 10);
  }
});

test.each(['Montevideo, Uruguay', 'Montevideo UY', '11200 Montevideo, URY'])(
  '%s is the city',
  async (query) => {
    for (const service of ['geocode', 'fuzzySearch']) {
      expect((await tomtom[service]({ query }).go())[0].entityType).toBe('Municipality');
    }
  },
);

test('a street that is called as the country is found in a full address', async () => {
  const [{ address }] = await tomtom.geocode({ query: 'Uruguay 1236, Montevideo, Uruguay' }).go();
  expect(address).toMatchObject({ streetName: 'Avenida Uruguay', streetNumber: '1236' });
});

test('a query that is a coordinate gives the address there', async () => {
  const places = await tomtom.fuzzySearch({ query: '-34.91273, -56.15747' }).go();
  expect(places.map(({ address }) => address.freeformAddress)).toEqual(['Bulevar España 2603, Montevideo']);
  expect(places.summary.queryIntent).toEqual([
    { type: 'COORDINATE', details: { lat: -34.91273, lon: -56.15747 } },
  ]);
});
