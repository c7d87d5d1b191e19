import { toGeoJSON } from 'waychain';
import { ADDED_HEADERS } from '../../table/earlier-download.js';
import type { Dialect } from '../../table/write.js';
import { h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import { setUnsaved } from './journal.js';
import { type Job, type Outcome, outcomeAt, toCells } from './outcome.js';

function save(name: string, type: string, parts: BlobPart[]) {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  setUnsaved(false);
}

const writeOutcomes = <Part>(job: Job, write: (outcomes: Outcome[]) => Part) =>
  inSlices(job.table.rows, (rows, start) => write(rows.map((_, at) => outcomeAt(job, start + at))));

const headerOf = ({ table }: Job) => [...table.headers, ...ADDED_HEADERS];
const geocoded = (name: string) => `${name.replace(/-geocoded$/, '')}-geocoded`;

export async function downloadCsv(job: Job, name: string, dialect: Dialect): Promise<void> {
  const { toCsv, UTF8_MARK } = await import('../../table/write.js');
  const body = await writeOutcomes(job, (outcomes) => new Blob([toCsv(outcomes.map(toCells), dialect)]));
  save(`${geocoded(name)}.csv`, 'text/csv;charset=utf-8', [
    UTF8_MARK,
    toCsv([headerOf(job)], dialect),
    ...body,
  ]);
}

/** It is written off the main thread, as a large one takes seconds. */
export async function downloadWorkbook(job: Job, name: string): Promise<void> {
  const worker = new Worker(new URL('../../table/write-worker.ts', import.meta.url), { type: 'module' });
  const written = new Promise<Blob | string>((resolve) => {
    worker.addEventListener('message', ({ data }) => resolve(data));
    worker.addEventListener('error', () => resolve('The writer did not load. Check the network.'));
  });
  worker.postMessage([headerOf(job)]);
  await writeOutcomes(job, (outcomes) => worker.postMessage(outcomes.map(toCells)));
  worker.postMessage(null);
  const file = await written;
  worker.terminate();
  if (typeof file === 'string') throw new Error(file);
  save(`${geocoded(name)}.xlsx`, file.type, [file]);
}

function toPoint({ row, query, placement, place }: Outcome) {
  if (!placement) return undefined;
  const { position, address, exactness, problem } = placement;
  return {
    line: row.number,
    query,
    exactness,
    problem,
    position,
    address: { freeformAddress: address },
    ...place,
  };
}

export async function downloadGeoJson(job: Job, name: string): Promise<void> {
  const slices = await writeOutcomes(
    job,
    (outcomes) => new Blob([JSON.stringify(toGeoJSON(outcomes.map(toPoint)).features).slice(1, -1)]),
  );
  const features = slices.filter(({ size }) => size).flatMap((slice, at) => (at ? [',', slice] : [slice]));
  save(`${name}.geojson`, 'application/geo+json', [
    '{"type":"FeatureCollection","features":[',
    ...features,
    ']}',
  ]);
}
