import { toGeoJSON } from 'waychain';
import type { Dialect } from '../../table/write.js';
import { h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import { ADDED_HEADERS, type Job, type Outcome, outcomeAt, toCells } from './outcome.js';

function save(name: string, type: string, parts: BlobPart[]) {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const writeOutcomes = <Part>(job: Job, write: (outcomes: Outcome[]) => Part) =>
  inSlices(job.table.rows, (rows, start) => write(rows.map((_, at) => outcomeAt(job, start + at))));

export async function downloadCsv(job: Job, name: string, dialect: Dialect): Promise<void> {
  const { toCsv, UTF8_MARK } = await import('../../table/write.js');
  const header = toCsv([[...job.table.headers, ...ADDED_HEADERS]], dialect);
  const body = await writeOutcomes(job, (outcomes) => new Blob([toCsv(outcomes.map(toCells), dialect)]));
  save(`${name}-geocoded.csv`, 'text/csv;charset=utf-8', [UTF8_MARK, header, ...body]);
}

export async function downloadGeoJson(job: Job, name: string): Promise<void> {
  const slices = await writeOutcomes(job, (outcomes) => {
    const places = outcomes.map(({ row, query, place }) => place && { line: row.number, query, ...place });
    return new Blob([JSON.stringify(toGeoJSON(places).features).slice(1, -1)]);
  });
  const features = slices.filter(({ size }) => size).flatMap((slice, at) => (at ? [',', slice] : [slice]));
  save(`${name}.geojson`, 'application/geo+json', [
    '{"type":"FeatureCollection","features":[',
    ...features,
    ']}',
  ]);
}
