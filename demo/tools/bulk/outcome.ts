// What became of each row. It is worked out from the row's present address, so it cannot be another's.
import { matchQuality, type Place } from 'waychain';
import type { Cells, Placement, Row, Source, Table } from '../../table/table.js';
import type { Memory } from './memory.js';

/** A table, and each row's address as it is sent. */
export interface Job {
  name: string;
  source: Source;
  table: Table;
  queries: string[];
  memory: Memory;
}

export interface Outcome {
  kind: 'found' | 'doubtful' | 'failed' | 'not sent';
  row: Row;
  query: string;
  placement?: Placement;
  /** Unless the row was placed by an earlier download. */
  place?: Place;
  /** Why there is no place, or why it may not be the door that was asked for. */
  problem: string;
}

const EXACTNESS: Record<string, string> = {
  exact: 'door',
  interpolated: 'between doors',
  street: 'street only',
  area: 'area only',
};

export function placementOf(place: Place): Placement {
  const { position, type, matchConfidence } = place;
  const address = place.address.freeformAddress ?? '';
  const exactness = type === 'Cross Street' ? 'crossing' : (EXACTNESS[matchQuality({ type })] ?? 'area only');
  if (exactness.endsWith('only'))
    return { position, address, exactness, problem: `Placed roughly: only ${address} was found.` };
  if (matchQuality(place) !== 'doubtful') return { position, address, exactness, problem: '' };
  const problem = `Doubtful: ${address} fits only ${Math.floor(matchConfidence!.score * 100)}%.`;
  return { position, address, exactness: 'doubtful', problem };
}

/** What a correction is kept under. A row with no address is told from another by its cells. */
export const keyAt = ({ table, queries }: Job, index: number): string =>
  queries[index] || JSON.stringify(table.rows[index]!.cells);

/** A download's coordinates count for the address that they were found for. An old download does not name that. */
export const earlierFor = ({ earlier }: Row, query: string): Placement | undefined =>
  (earlier?.sent ?? query) === query ? earlier : undefined;

export function outcomeAt(job: Job, index: number): Outcome {
  const [row, query] = [job.table.rows[index]!, job.queries[index]!];
  const { answers, corrections } = job.memory;
  const placed = (placement: Placement, place?: Place): Outcome => ({
    kind: placement.problem ? 'doubtful' : 'found',
    row,
    query,
    placement,
    place,
    problem: placement.problem,
  });
  const failed = (problem: string, kind: Outcome['kind'] = 'failed'): Outcome => ({
    kind,
    row,
    query,
    problem,
  });

  const correction = corrections.get(keyAt(job, index));
  if (correction) {
    const placement = placementOf({ ...correction.place, matchConfidence: undefined });
    return placed(
      { ...placement, exactness: `${placement.exactness}, corrected`, problem: '' },
      correction.place,
    );
  }
  const [earlier, answer] = [earlierFor(row, query), answers.get(query)];
  if (earlier) return placed(earlier);
  if (!query) return failed(row.flaw ?? 'It has no address.');
  if (!answers.has(query) || answer?.error?.notSent || answer?.error?.name === 'AbortError')
    return failed('Not sent.', 'not sent');
  if (answer?.error) return failed(answer.error.message);
  return answer ? placed(placementOf(answer), answer) : failed('No such address was found.');
}

/** Whether it has an address with no answer yet, or with a failure that may pass. */
export function needsSending(job: Job, index: number): boolean {
  const { kind, query } = outcomeAt(job, index);
  return kind === 'not sent' || (kind === 'failed' && !!job.memory.answers.get(query)?.error?.retryable);
}

export function toCells({ placement, problem, query }: Outcome): Cells {
  const { position, address = '', exactness = '' } = placement ?? {};
  return [position?.lat ?? '', position?.lon ?? '', address, exactness, problem, query];
}
