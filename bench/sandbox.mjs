// Times the built sandbox in a new Node process, cold, and prints the samples as JSON.
import { setupServer } from 'msw/node';
import { createClient } from 'waychain';

/** @param {() => Promise<unknown>} work */
async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const ready = await time(async () =>
  setupServer(...(await import('waychain/sandbox')).handlers).listen({ onUnhandledRequest: 'error' }),
);
const tomtom = createClient({ key: 'any' });
const queries = [
  'pizza',
  'estadio centenaro',
  'teatro solis',
  'farmacia pocitos',
  'Bulevar España 2603',
  'hotel',
  'malvin',
  'mercado del puerto',
  'm',
  'punta gorda',
];
/** @type {import('waychain').Place[]} */
const places = [];
const search = [];
const route = [];
for (const query of queries) {
  search.push(
    await time(async () =>
      places.push(...(await tomtom.fuzzySearch({ query, typeahead: true, limit: 1 }).go())),
    ),
  );
}
for (const locations of places.slice(1).map((place, i) => [...places.slice(i, i + 1), place])) {
  route.push(await time(() => tomtom.routing({ locations, instructionsType: 'text' }).go()));
}
console.log(JSON.stringify({ ready: [ready], search, route }));
