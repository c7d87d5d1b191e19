import type { RequestReport } from '../../entry/index.js';
import type { Admitted } from './admit.js';
import type { Settings } from './options.js';

/** A matrix is billed by its cells, but its shorter side counts as five at most. */
const LONGEST_SHORT_SIDE = 5;

function billOf({ service, body, isBatch }: Admitted): number {
  if (!isBatch && service !== 'matrixRouting') return 1;
  // Asking about a job is free.
  if (!body) return 0;
  const {
    batchItems,
    origins = [],
    destinations = [],
  } = JSON.parse(body) as Record<string, unknown[] | undefined>;
  const [short, long] = [origins.length, destinations.length].sort((a, b) => a - b) as [number, number];
  return batchItems?.length ?? Math.min(short, LONGEST_SHORT_SIDE) * long;
}

/** Tells `onRequest` of a request that went upstream. A fault in that listener must not cost the answer. */
export function report(
  { onRequest }: Settings,
  admitted: Admitted,
  ending: Pick<RequestReport, 'status' | 'ms' | 'error'>,
): void {
  try {
    const billed = ending.error || !onRequest ? 0 : billOf(admitted);
    onRequest?.({ service: admitted.service, billed, ...ending });
  } catch (error) {
    console.error(error);
  }
}
