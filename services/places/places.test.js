import { expect, test } from 'vitest';
import { toGeoJSON, typeahead } from '../../entry/index.ts';
import { failureOf, fakeApi, json, KEY } from '../../testing/fake-api.js';

const SUGGESTION = { id: 'a/b', type: 'address', title: '5 Elm Row' };
const PLACE = { ...SUGGESTION, position: { type: 'Point', coordinates: [4.9, 52.4] } };

test('options go into the body and the headers, longitude first, and the key into no URL', () => {
  const { tomtom } = fakeApi();
  const { url, headers, body } = tomtom
    .discoverPlaces({
      query: 'fuel',
      limit: 20,
      center: [52.4, 4.9],
      radius: 500,
      countrySet: 'nl,be',
      types: 'poi',
    })
    .poiTypes('fuel_station')
    .view('Unified')
    .language('de')
    .sessionId('0f8f-ad5b')
    .fields(['id', 'position'])
    .toRequest();
  const origin = { type: 'point', coordinates: [4.9, 52.4] };
  expect(url).toBe('https://api.tomtom.com/maps/orbis/places/discover');
  expect(headers).toEqual({
    'TomTom-Api-Key': KEY,
    'TomTom-Api-Version': '3',
    Attributes: 'results(id,position,type)',
    'Accept-Language': 'de-DE',
    'Session-Id': '0f8f-ad5b',
  });
  expect(body).toEqual({
    query: 'fuel',
    maxResults: 20,
    origin,
    preferences: { geometry: origin },
    geopoliticalView: 'Unified',
    filters: {
      geometry: { type: 'circle', center: [4.9, 52.4], radiusInMeters: 500 },
      countryCodesIso2: ['NL', 'BE'],
      types: ['poi'],
      poiTypes: ['fuel_station'],
    },
  });
});

test.each([
  ['suggestPlaces', { query: 'a', limit: 11 }, 'limit'],
  ['suggestPlaces', { query: 'a', radius: 5 }, 'radius'],
  ['suggestPlaces', { query: 'a', countrySet: 'NLD' }, 'countrySet'],
  ['suggestPlaces', { query: 'a', sessionId: 'a\r\nCookie: b' }, 'sessionId'],
  ['suggestPlaces', { query: 'a', fields: 'id\nX: y' }, 'fields'],
  ['discoverPlaces', {}, 'query'],
  ['placeDetails', { place: 'an-id' }, 'place'],
  ['placeDetails', { place: { id: '..', type: 'poi' } }, 'place'],
  ['placeDetails', { place: { id: 'a', type: 'discoverAction' } }, 'place'],
  ['routing', { locations: [SUGGESTION, PLACE] }, 'locations'],
])('%s refuses %j', async (service, options, option) => {
  const { tomtom, requests } = fakeApi();
  const error = await failureOf((async () => tomtom[service](options).go())());
  expect([error.name, error.option, requests.length]).toEqual(['ValidationError', option, 0]);
});

test('a further search is left out, and typeahead gives an empty list for no text', async () => {
  const { tomtom } = fakeApi(() =>
    json({ results: [{ type: 'discoverAction', title: 'Elms' }, SUGGESTION] }),
  );
  const suggest = typeahead(tomtom.suggestPlaces(), { delay: 0 });
  expect([await suggest('5 elm'), [...(await suggest(''))]]).toEqual([[SUGGESTION], []]);
});

test('details are a point, and the id stays one part of the path', async () => {
  const { tomtom, requests } = fakeApi(() => json(PLACE));
  const place = await tomtom.placeDetails({ place: SUGGESTION }).go();
  expect(requests[0].url.pathname).toMatch(/\/details\/addresses\/a%2Fb$/);
  expect(toGeoJSON(place).features[0].geometry).toEqual(PLACE.position);
  expect(tomtom.reverseGeocode({ position: place }).toRequest().url).toContain('52.4,4.9');
});

test("only the API's own 404 means that there is no such place", async () => {
  const detailsFor = (reply) =>
    fakeApi(() => reply)
      .tomtom.placeDetails({ place: SUGGESTION })
      .go();
  expect(await detailsFor(json({ detailedError: { code: 'NOT_FOUND' } }, 404))).toBeUndefined();
  expect(await failureOf(detailsFor(new Response('No such page', { status: 404 })))).toMatchObject({
    status: 404,
  });
});

test('an empty object is nothing found, and any other reply without results is an error', async () => {
  const discover = (reply) =>
    fakeApi(() => json(reply))
      .tomtom.discoverPlaces({ query: 'a' })
      .go();
  expect(await discover({})).toEqual([]);
  expect(await failureOf(discover({ login: 'first' }))).toMatchObject({ name: 'ApiError' });
});
