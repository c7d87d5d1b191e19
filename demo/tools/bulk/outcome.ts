// What became of each row.
import type { BatchItem, Place } from 'waychain';
import type { Placement, Row, Table } from '../../table/table.js';

export type Result = BatchItem<Place | undefined>;

/** The match that the user picked for a row, and the text that found it. */
export interface Correction {
  query: string;
  place: Place;
}

/** A table on its way. `results` has a hole for each row that was not sent, or not answered yet. */
export interface Job {
  table: Table;
  queries: string[];
  results: Result[];
  /** By the row's number. */
  corrections: Map<number, Correction>;
  /** Its last run. It gives the failure, if there was one. */
  sending?: Promise<unknown>;
}

export interface Outcome {
  kind: 'found' | 'doubtful' | 'failed' | 'cancelled';
  row: Row;
  query: string;
  placement?: Placement;
  /** Unless the row was placed by an earlier download. */
  place?: Place;
  /** Why there is no place, or why it may not be the door that was asked for. */
  problem: string;
}

/** Below this, TomTom's match has mostly left out or changed a part of the address. */
const SURE_ENOUGH = 0.8;

const EXACTNESS: Partial<Record<Place['type'], string>> = {
  'Point Address': 'door',
  'Address Range': 'between doors',
  'Cross Street': 'crossing',
  Street: 'street only',
};

const exactnessOf = ({ type }: Place) => EXACTNESS[type] ?? 'area only';

export function placementOf(place: Place): Placement {
  const { position, type, matchConfidence } = place;
  const address = place.address.freeformAddress ?? '';
  const placement = { position, address, exactness: exactnessOf(place), problem: '' };
  const confidence = matchConfidence?.score ?? 1;
  if (type === 'Street' || !EXACTNESS[type])
    return { ...placement, problem: `Placed roughly: only ${address} was found.` };
  if (confidence >= SURE_ENOUGH) return placement;
  return {
    ...placement,
    exactness: 'doubtful',
    problem: `Doubtful: ${address} fits only ${Math.floor(confidence * 100)}%.`,
  };
}

/** Whether it has an address, and no place yet from an earlier download or from the user. */
export function needsSending({ table, queries, corrections }: Job, index: number): boolean {
  const row = table.rows[index]!;
  return !!queries[index] && !row.earlier && !corrections.has(row.number);
}

export function outcomeAt({ table, queries, results, corrections }: Job, index: number): Outcome {
  const [row, query, result] = [table.rows[index]!, queries[index]!, results[index]];
  const placed = (placement: Placement, place?: Place): Outcome => ({
    kind: placement.problem ? 'doubtful' : 'found',
    row,
    query,
    placement,
    place,
    problem: placement.problem,
  });
  const failed = (problem: string): Outcome => ({ kind: 'failed', row, query, problem });

  const correction = corrections.get(row.number);
  if (correction) {
    const { place } = correction;
    return {
      ...placed({ ...placementOf(place), exactness: `${exactnessOf(place)}, corrected`, problem: '' }, place),
      query: correction.query,
    };
  }
  if (row.earlier) return placed(row.earlier);
  if (!query) return failed(row.flaw ?? 'It has no address.');
  if (result?.error?.name === 'AbortError')
    return { ...failed('Cancelled before it was answered.'), kind: 'cancelled' };
  if (result?.error) return failed(result.error.message);
  return result ? placed(placementOf(result), result) : failed('No such address was found.');
}

export function toCells({ row, placement, problem }: Outcome): (string | number)[] {
  if (!placement) return [...row.cells, '', '', '', '', problem];
  const { position, address, exactness } = placement;
  return [...row.cells, position.lat, position.lon, address, exactness, problem];
}
