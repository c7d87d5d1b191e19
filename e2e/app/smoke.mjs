// Searches and routes against the sandbox from an installed package, by import and by require.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const [{ setupServer }, { handlers }, { createClient }] = await Promise.all(
    ['msw/node', 'waychain/sandbox', 'waychain'].map((name) => load(name)),
  );
  await load('waychain/polyfills');
  const server = setupServer(...handlers);
  server.listen({ onUnhandledRequest: 'error' });
  const tomtom = createClient({ key: 'any' });
  const [place] = await tomtom.fuzzySearch().query('estadio centenaro').go();
  const route = await tomtom
    .routing()
    .locations([[-34.9078, -56.2011], place])
    .go();
  assert.deepEqual([place.poi.name, route.features[0].geometry.type], ['Estadio Centenario', 'LineString']);

  const { services } = await load('waychain/v6');
  const { results } = await services.geocode({ key: 'any', query: 'Bulevar España 2603' });
  assert.deepEqual(results[0].position, { lng: -56.15747, lat: -34.91273 });
  assert.equal(typeof (await load('waychain/search-box')).searchControl, 'function');
  assert.equal(typeof (await load('waychain/proxy')).createProxy, 'function');
  for (const name of ['search-box', 'tt-services', 'tt-maps', 'sandbox'])
    createRequire(import.meta.url).resolve(`waychain/dist/${name}.min.js`);
  server.close();
}
console.log('The installed package searches and routes.');
