// node geocode.js INPUT.csv OUTPUT.csv COLUMN...
// Press Ctrl-C at any time. The next run sends only the addresses that have no answer yet.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SingleBar } from 'cli-progress';
import Papa from 'papaparse';
import { createClient, matchQuality } from 'waychain';
import { readCsv } from './read-csv.js';

/** A journal's store: a folder with one small file for each answer. */
async function folderStore(folder) {
  await mkdir(folder, { recursive: true });
  const unlessAbsent = (error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error));
  return {
    get: (name) => readFile(join(folder, name), 'utf8').catch(unlessAbsent),
    set: (name, value) => writeFile(join(folder, name), value),
  };
}

function toAddresses({ header, rows }, columns) {
  const indexes = columns.map((name) =>
    header.findIndex((cell) => cell.trim().toLowerCase() === name.toLowerCase()),
  );
  const missing = columns[indexes.indexOf(-1)];
  if (missing) throw new Error(`There is no column "${missing}". The first row has: ${header.join(', ')}.`);
  return rows.map((row) => {
    const parts = indexes.map((index) => row[index].trim());
    // Without its street, a row would be placed in the middle of its town. A blank address is reported instead.
    return parts[0] ? parts.filter(Boolean).join(', ') : '';
  });
}

const ADDED_COLUMNS = ['Latitude', 'Longitude', 'Match', 'Confidence', 'Problem'];

function problemOf(place) {
  if (place?.error?.notSent) return 'Not sent';
  if (place?.error)
    return `${place.error.retryable ? 'Failed, try again' : 'Failed'}: ${place.error.message}`;
  return place ? '' : 'Not found';
}

const toCells = (place) => [
  place?.position?.lat,
  place?.position?.lon,
  matchQuality(place),
  place?.matchConfidence?.score,
  problemOf(place),
];

async function main(input, output, ...columns) {
  if (!columns.length) throw new Error('Usage: node geocode.js INPUT.csv OUTPUT.csv COLUMN...');
  const table = await readCsv(input);
  const addresses = toAddresses(table, columns);

  const key = process.env.TOMTOM_KEY;
  if (!key) console.error('TOMTOM_KEY is not set, so the sandbox answers. It knows only central Montevideo.');
  const tomtom = createClient(key ? { key } : { fetch: (await import('waychain/sandbox')).sandboxFetch });

  const ctrlC = new AbortController();
  process.once('SIGINT', () => ctrlC.abort());
  const bar = new SingleBar({ noTTYOutput: true });
  bar.start(addresses.length, 0);
  const places = await tomtom
    .geocode(addresses)
    .bestResult(true)
    // The sandbox's answers must not pass for TomTom's, so each has a journal of its own.
    .journal(await folderStore(key ? 'journal' : 'journal-sandbox'))
    .stopSignal(ctrlC.signal)
    .onProgress((done) => ctrlC.signal.aborted || bar.update(done))
    .go()
    .finally(() => bar.stop());

  const rows = table.rows.map((row, index) => [...row, ...toCells(places[index])]);
  // The pattern keeps a spreadsheet from running a cell as a formula, and leaves negative numbers alone.
  const csv = Papa.unparse([[...table.header, ...ADDED_COLUMNS], ...rows], {
    escapeFormulae: /^(?!-[\d.]+$)[-+=@\t\r]/,
  });
  await writeFile(output, `\ufeff${csv}\r\n`);
  console.log(`Placed ${places.filter((place) => place && !place.error).length} of ${places.length} rows.`);
  const unsent = places.filter((place) => place?.error?.notSent);
  if (unsent.length)
    console.log(`${unsent.length} are left (${unsent[0].error.message}). Run it again to go on.`);
}

await main(...process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
