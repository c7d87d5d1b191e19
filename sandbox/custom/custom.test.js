import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createClient, routeSteps, routeStops, stopOrder } from 'waychain';
import { createSandbox } from 'waychain/sandbox/custom';
import { failureOf } from '../../testing/fake-api.js';
import { metresBetween } from '../geo.ts';

const CHICAGO = { municipality: 'Chicago', postalCode: '60606', countryCode: 'US' };
const DEPOT = {
  position: [41.8789, -87.6359],
  poi: { name: 'Depot' },
  address: { streetNumber: '233', streetName: 'South Wacker Drive', ...CHICAGO },
};
const BAKERY = {
  id: 'store-7',
  position: { lat: 41.89, lon: -87.63 },
  poi: {
    name: 'Bread & Co',
    phone: '+1 312 555 0100',
    categories: ['bakery'],
    brands: [{ name: 'Crumb' }],
    openingHours: { mode: 'nextSevenDays', timeRanges: [] },
  },
  address: { streetNumber: 12, streetName: 'Tansy St', ...CHICAGO, postalCode: 60654 },
  entryPoints: [{ type: 'main', position: { lat: 41.8901, lon: -87.63 } }],
};
const DAMRAK = {
  position: { lat: 52.3766, lng: 4.8981 },
  address: {
    streetNumber: '1',
    streetName: 'Damrak',
    postalCode: '1012 LG',
    municipality: 'Amsterdam',
    countryCode: 'NL',
  },
};
const MILL = { position: '52.47, 4.82', address: 'Kalverringdijk 29, Zaandam' };
const TOWER = { position: [35.6586, 139.7454], poi: { name: '東京タワー', categorySet: [{ id: 1234005 }] } };

const clientOf = (places) => createClient({ fetch: createSandbox({ places }) });
const tomtom = clientOf([DEPOT, BAKERY, DAMRAK, MILL, TOWER]);
const labelsOf = (places) => places.map(({ poi, address }) => poi?.name ?? address.freeformAddress);

describe('search', () => {
  test('what was given comes back, and the rest is filled in', async () => {
    const [bakery] = await tomtom.poiSearch({ query: 'bread', openingHours: 'nextSevenDays' }).go();
    expect(bakery).toMatchObject({
      ...BAKERY,
      type: 'POI',
      poi: { ...BAKERY.poi, categorySet: [{ id: 9361018 }] },
      address: {
        streetNumber: '12',
        country: 'United States',
        freeformAddress: '12 Tansy St, Chicago 60654',
      },
      viewport: { topLeftPoint: { lat: 41.891 } },
    });
    expect(await tomtom.placeById({ entityId: 'store-7' }).go()).toMatchObject({ poi: BAKERY.poi });
  });

  test('a result can be given as a place again', async () => {
    const results = await tomtom.fuzzySearch({ query: 'depot' }).go();
    expect([...(await clientOf(results).fuzzySearch({ query: 'depot' }).go())]).toEqual([...results]);
  });

  test.each([
    ['233 South Wacker Drive, Chicago', '233 South Wacker Drive, Chicago 60606'],
    ['233 S Wacker Dr, Suite 400, Chicago, IL 60606, USA', '233 South Wacker Drive, Chicago 60606'],
    ['233 s wacker dr chicago il', '233 South Wacker Drive, Chicago 60606'],
    ['233 South Wacker Drive, Chicago, Illinois', '233 South Wacker Drive, Chicago 60606'],
    ['233 South Wacker Drive apt 4', '233 South Wacker Drive, Chicago 60606'],
    ['Amsterdam, Damrak 1', 'Damrak 1, 1012 LG Amsterdam'],
    ['12 Tansy Street', '12 Tansy St, Chicago 60654'],
    ['Damrak 1, Amsterdam, Netherlands', 'Damrak 1, 1012 LG Amsterdam'],
    ['damark 1', 'Damrak 1, 1012 LG Amsterdam'],
    ['Kalverringdijk 29', 'Kalverringdijk 29, Zaandam'],
    ['Chicago', 'Chicago'],
    ['Chicago, IL', 'Chicago'],
    ['Chicago IL', 'Chicago'],
    ['60654', 'Chicago 60654'],
    ['234 South Wacker Drive, Chicago', 'South Wacker Drive, Chicago 60606'],
    ['Damrak 1, Rotterdam', undefined],
    ['Damrak 2', 'Damrak, 1012 LG Amsterdam'],
    ['Damrak 2, Amsterdam', 'Damrak, 1012 LG Amsterdam'],
    ['South Wacker Drive 234', 'South Wacker Drive, Chicago 60606'],
    ['Chicago 60654', 'Chicago 60654'],
    ['Damrak, 1, Amsterdam', 'Damrak 1, 1012 LG Amsterdam'],
    ['Colonia 1329', undefined],
  ])('%s is geocoded as %s', async (query, line) => {
    expect(labelsOf(await tomtom.geocode({ query }).go())[0]).toBe(line);
  });

  test('an exact address is a sure match, by either geocoder', async () => {
    const [byText] = await tomtom.geocode({ query: 'Damrak 1, 1012 LG Amsterdam' }).go();
    const [byParts] = await tomtom.structuredGeocode(DAMRAK.address).go();
    expect([byText.matchConfidence.score, byParts.matchConfidence.score]).toEqual([1, 1]);
    expect(await tomtom.structuredGeocode({ ...DAMRAK.address, countryCode: 'BE' }).go()).toHaveLength(0);
  });

  test.each([
    ['fuzzySearch', { query: 'br', typeahead: true }, ['Bread & Co']],
    ['fuzzySearch', { query: '東京', typeahead: true }, ['東京タワー']],
    ['fuzzySearch', { query: 'depot chicago' }, ['Depot']],
    ['fuzzySearch', { query: 'depot', countrySet: 'NL' }, []],
    ['fuzzySearch', { query: 'depot', countrySet: 'USA' }, ['Depot']],
    ['categorySearch', { query: 'bakery' }, ['Bread & Co']],
    ['poiSearch', { categorySet: 9361 }, ['Bread & Co']],
    ['poiSearch', { categorySet: 1234 }, ['東京タワー']],
    ['poiSearch', { brandSet: 'Crumb' }, ['Bread & Co']],
    ['nearbySearch', { center: [41.9, -87.63] }, ['Bread & Co', 'Depot']],
    ['nearbySearch', { center: [41.9, -87.63], radius: 1500 }, ['Bread & Co']],
  ])('%s of %j finds %j', async (service, options, labels) => {
    expect(labelsOf(await tomtom[service](options).go())).toEqual(labels);
  });

  test('a point gets the nearest address or its town, and far from all none', async () => {
    const at = (position, more) => tomtom.reverseGeocode({ position, ...more }).go();
    expect((await at([41.879, -87.636])).address.streetNumber).toBe('233');
    expect((await at([41.879, -87.636], { entityType: 'Municipality' })).address.freeformAddress).toBe(
      'Chicago',
    );
    expect(await at([45, -87])).toBeUndefined();
  });

  test('a suggestion leads to its place', async () => {
    const [place] = await tomtom.suggestPlaces({ query: 'dep' }).go();
    expect((await tomtom.placeDetails({ place }).go()).position.coordinates).toEqual([-87.6359, 41.8789]);
  });

  test('two sandboxes share nothing, and one may be empty', async () => {
    expect(await createClient({ fetch: createSandbox() }).fuzzySearch({ query: 'depot' }).go()).toHaveLength(
      0,
    );
  });
});

describe('routes', () => {
  const point = fc.record({
    lat: fc.integer({ min: -7000, max: 7000 }).map((lat) => lat / 100),
    lon: fc.integer({ min: -18_000, max: 18_000 }).map((lon) => lon / 100),
  });

  test('anywhere, a route is as long as the shortest line, and agrees with its points and with the matrix', () =>
    fc.assert(
      fc.asyncProperty(point, point, async (from, to) => {
        const [{ geometry, properties }] = (await tomtom.routing({ locations: [from, to] }).go()).features;
        const points = geometry.coordinates.map(([lon, lat]) => ({ lat, lon }));
        const drawn = points.slice(1).reduce((sum, next, at) => sum + metresBetween(points[at], next), 0);
        expect(properties.summary.lengthInMeters).toBe(Math.round(metresBetween(from, to)));
        expect(Math.abs(drawn - properties.summary.lengthInMeters)).toBeLessThan(5);
        const [[{ routeSummary }]] = await tomtom.matrixRouting({ origins: [from], destinations: [to] }).go();
        expect(properties.summary).toMatchObject(routeSummary);
      }),
      { numRuns: 40 },
    ));

  test('a round trip has its best order, its steps, and times in UTC', async () => {
    const locations = [0, 3, 1, 2, 4].map((step) => [10 + step * 0.09, 20]);
    const options = {
      locations,
      computeBestOrder: true,
      departAt: '2099-01-01T09:00:00Z',
      instructionsType: 'text',
    };
    const route = await tomtom.routing(options).go();
    expect(stopOrder(route)).toEqual([0, 2, 3, 1, 4]);
    expect(routeStops(route)[1]).toMatchObject({ index: 2, arrivalTime: '2099-01-01T09:15:01+00:00' });
    expect(routeSteps(route).features.at(-1).properties.message).toBe('You have arrived');
  });

  test('a range is a circle, and a detour goes there and back', async () => {
    const origin = { lat: 60, lon: 10 };
    const { geometry } = await tomtom.reachableRange({ origin, timeBudgetInSec: 900 }).go();
    for (const [lon, lat] of geometry.coordinates[0])
      expect(metresBetween(origin, { lat, lon })).toBeCloseTo(10_000, -1);
    const along = (maxDetourTime) =>
      tomtom.alongRouteSearch({ query: 'depot', route: '41.8,-87.63:42,-87.63', maxDetourTime }).go();
    expect((await along(90)).results).toMatchObject([{ detourDistance: 977, detourTime: 88 }]);
    expect((await along(80)).results).toEqual([]);
  });

  test('what a straight line cannot honour gets a 501', async () => {
    const call = tomtom.routing({ locations: '1,2:3,4', avoidAreas: [[2, 1, 3, 2]] }).go();
    expect(await failureOf(call)).toMatchObject({
      status: 501,
      message: expect.stringContaining('straight lines'),
    });
  });
});

test.each([
  [
    [DEPOT, { poi: { name: 'Shop' } }],
    'places[1] (Shop) needs a position, such as [latitude, longitude] or { lat, lon }, and has none',
  ],
  [[{ ...DEPOT, position: [139.7, 35.6] }], 'places[0] (Depot) needs a position'],
  [[{ ...DEPOT, position: { lat: '', lon: null } }], 'needs a position'],
  [[null], 'places[0] needs a position'],
  [[{ position: [1, 2] }], 'places[0] needs a name in poi.name, or an address'],
  [[BAKERY, BAKERY], 'two places have the id store-7'],
  [DEPOT, 'places must be an array'],
])('bad places are refused at once (%#)', (places, message) => {
  expect(() => createSandbox({ places })).toThrow(message);
});
