// Times a sandbox of 1,000 places in a new Node process, cold, and prints the samples as JSON.
import { createClient } from 'waychain';

const places = Array.from({ length: 1000 }, (_, at) => ({
  position: [41.8 + (at % 40) / 200, -87.8 + at / 5000],
  poi: { name: `Store ${at}`, categories: ['bakery'] },
  address: {
    streetNumber: `${at + 1}`,
    streetName: `West ${at % 200}th Street`,
    municipality: 'Chicago',
    postalCode: `${60_601 + (at % 60)}`,
    countryCode: 'US',
  },
}));

const start = performance.now();
const { createSandbox } = await import('waychain/sandbox/custom');
const tomtom = createClient({ fetch: createSandbox({ places }) });
const readyAt = performance.now();
// Node loads its Request and Response at their first use, which any first call pays for.
await new Response('').text();
const searchAt = performance.now();
await tomtom.fuzzySearch({ query: '13 west 12th street' }).go();
console.log(JSON.stringify({ ready: [readyAt - start], 'first search': [performance.now() - searchAt] }));
