// What became of each row.
import type { BatchItem, Place } from 'waychain';
import type { Row, Table } from '../../table/table.js';

export type Result = BatchItem<Place | undefined>;

/** A table on its way. `results` has a hole for each row that nothing is known of yet. */
export interface Job {
  table: Table;
  queries: string[];
  results: Result[];
}

export interface Outcome {
  kind: 'found' | 'failed' | 'cancelled';
  row: Row;
  query: string;
  place?: Place;
  /** Why there is no place, or why it is not the door that was asked for. */
  problem?: string;
}

const EXACTNESS: Partial<Record<Place['type'], string>> = {
  'Point Address': 'door',
  'Address Range': 'between doors',
  'Cross Street': 'crossing',
  Street: 'street only',
};

export const ADDED_HEADERS = ['Latitude', 'Longitude', 'Address found', 'Exactness', 'Problem'];

export function kindOf(result: Result): Outcome['kind'] {
  if (result?.error) return result.error.name === 'AbortError' ? 'cancelled' : 'failed';
  return result ? 'found' : 'failed';
}

export function outcomeAt({ table, queries, results }: Job, index: number): Outcome {
  const result = results[index];
  const outcome = { kind: kindOf(result), row: table.rows[index]!, query: queries[index]! };
  if (!outcome.query)
    return { ...outcome, kind: 'failed', problem: outcome.row.flaw ?? 'It has no address.' };
  if (outcome.kind === 'cancelled') return { ...outcome, problem: 'Cancelled before it was answered.' };
  if (result?.error) return { ...outcome, problem: result.error.message };
  if (!result) return { ...outcome, problem: 'No such address was found.' };
  const isRough = result.type === 'Street' || !EXACTNESS[result.type];
  const problem = isRough ? `Placed roughly: only ${result.address.freeformAddress} was found.` : undefined;
  return { ...outcome, place: result, problem };
}

/** Whether the row was lost on the way, so that it is worth asking again. */
export function mayPass(result: Result): boolean {
  const error = result?.error;
  return !!error && error.name !== 'ValidationError' && !(error.name === 'ApiError' && error.status === 400);
}

export function toCells({ row, place, problem = '' }: Outcome): (string | number)[] {
  if (!place) return [...row.cells, '', '', '', '', problem];
  const { position, address, type } = place;
  return [
    ...row.cells,
    position.lat,
    position.lon,
    address.freeformAddress ?? '',
    EXACTNESS[type] ?? 'area only',
    problem,
  ];
}
