// Gives each reader of users' text its worst texts, to show that the time grows no faster than the text.
import { geocode, postalAddress, routing, toLatLon } from 'waychain';
import { createProxy } from 'waychain/proxy';
import { addressJoiner } from '../demo/table/join.js';
import { readTable } from '../demo/table/read.js';

const LENGTHS = [1000, 10_000, 100_000];
/** Each is repeated to the length, and followed by a character that makes a pattern fail late. */
const RUNS = [
  '1',
  '1 ',
  '1.',
  '1,',
  ' ',
  'a',
  'a ',
  'a-',
  '#',
  '/',
  '(',
  '"',
  '""',
  '",',
  ';',
  '%25',
  '25',
  '\r',
  '\n',
  '\t',
  'é',
  '.',
  '0',
  "'",
];

const street = {
  type: 'Street' as const,
  address: { streetName: 'Elm Street', municipality: 'Austin', countryCode: 'US' },
};
const proxy = createProxy({
  key: 'key',
  services: ['geocode'],
  maxItems: 1,
  fetch: async () => Response.json({}),
});
const inBatch = (query: string) =>
  new Request('http://localhost/search/2/batch/sync.json', {
    method: 'POST',
    body: JSON.stringify({ batchItems: [{ query }] }),
  });

async function readAddresses(content: string | Blob) {
  const { headers, rows } = await readTable({ content });
  return rows.map(({ cells }) => addressJoiner(headers, [...headers.keys()])(cells));
}

const READERS: Record<string, (text: string) => unknown> = {
  postalAddress: (text) => postalAddress(street, `${text} Elm Street`),
  'a point': (text) => toLatLon(text),
  'a geo: link': (text) => toLatLon(`geo:${text}`),
  'a list of points': (text) => routing().locations(text),
  'a time': (text) => routing().departAt(`2030-01-01T09:00${text}` as never),
  'a number': (text) => geocode().limit(text as never),
  'a language': (text) => geocode().language(text),
  "the proxy's path": (text) => proxy(inBatch(`/geocode/%${text}.json`)),
  "the proxy's parameters": (text) => proxy(inBatch(`/geocode/a.json?%${text}=1`)),
  'a pasted table': (text) => readAddresses(text),
  'a CSV file': (text) => readAddresses(new Blob([`street,number,zip,note\n${text}`])),
  'a cell': (text) => readAddresses(new Blob([`street\tnumber\tzip\tnote\n${`${text}\t`.repeat(4)}`])),
};

async function timeOf(read: (text: string) => unknown, text: string): Promise<number> {
  const startedAt = performance.now();
  // A refusal is an answer too.
  await Promise.allSettled([Promise.resolve(text).then(read)]);
  return performance.now() - startedAt;
}

export async function printLongTexts(): Promise<void> {
  for (const [name, read] of Object.entries(READERS)) {
    const worst = [];
    for (const length of LENGTHS) {
      const times = [];
      for (const run of RUNS) {
        const text = `${run.repeat(length / run.length)}!`;
        times.push(Math.min(await timeOf(read, text), await timeOf(read, text)));
      }
      worst.push(+Math.max(...times).toPrecision(2));
    }
    console.log(`  ${name}: ${worst.join(', ')}`);
  }
}
