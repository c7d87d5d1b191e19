import { toGeoJSON } from 'waychain';
import type { Format } from '../../table/write.js';
import { h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import { setUnsaved } from './memory.js';
import { type Job, type Outcome, outcomeAt, toCells } from './outcome.js';

function save(name: string, file: Blob) {
  const href = URL.createObjectURL(file);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  setUnsaved(false);
}

const writeOutcomes = <Part>(job: Job, write: (outcomes: Outcome[]) => Part) =>
  inSlices(job.table.rows, (rows, start) => write(rows.map((_, at) => outcomeAt(job, start + at))));

/** It is written off the main thread, as a large one takes seconds. */
export async function downloadTable(job: Job, format: Format): Promise<void> {
  const worker = new Worker(new URL('../../table/write-worker.ts', import.meta.url), { type: 'module' });
  const written = new Promise<Blob | string>((resolve) => {
    worker.addEventListener('message', ({ data }) => resolve(data));
    worker.addEventListener('error', () => resolve('The writer did not load. Check the network.'));
  });
  await writeOutcomes(job, (outcomes) =>
    worker.postMessage(outcomes.map((outcome) => [outcome.row.number, toCells(outcome)])),
  );
  worker.postMessage({ source: job.source, format });
  const file = await written;
  worker.terminate();
  if (typeof file === 'string') throw new Error(file);
  save(`${job.name.replace(/-geocoded$/, '')}-geocoded.${format === 'xlsx' ? 'xlsx' : 'csv'}`, file);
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

export async function downloadGeoJson(job: Job): Promise<void> {
  const slices = await writeOutcomes(
    job,
    (outcomes) => new Blob([JSON.stringify(toGeoJSON(outcomes.map(toPoint)).features).slice(1, -1)]),
  );
  const features = slices.filter(({ size }) => size).flatMap((slice, at) => (at ? [',', slice] : [slice]));
  const parts = ['{"type":"FeatureCollection","features":[', ...features, ']}'];
  save(`${job.name}.geojson`, new Blob(parts, { type: 'application/geo+json' }));
}
