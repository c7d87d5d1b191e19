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
  server.close();
}
console.log('The installed package searches and routes.');
