import { type Fault, isTimeLimit } from '../transport/fault.js';
import type { Chunk } from './work.js';

/** A chunk goes again unchanged so many times, before it is suspected of being the cause. */
export const RETRIES_UNCHANGED = 2;
/** A failure that took longer may be a gateway's timeout, whatever it looks like. */
const SLOW = 5000;

/** To `split` sends the rows again in halves, and to `shrink` makes later requests smaller too. */
export type Decision = 'retry' | 'split' | 'shrink' | 'fail' | 'stop';

export interface Circumstances extends Pick<Chunk, 'isBatch' | 'isPaidFor'> {
  /** Whether the fault is one row's, inside a reply that arrived. Otherwise the whole request failed. */
  isInReply: boolean;
  canSplit: boolean;
  /** How often these rows had failed before. */
  failures: number;
  /** Whether any other request has passed since these rows first left. */
  haveOthersPassed: boolean;
  /** Whether the server is known to be up, so that a fault which a row can cause is that row's. */
  isServerUp: boolean;
  retriesLeft: number;
  patience: number;
}

/** An error that answers its row, as a result would. */
export const isRowsAnswer = (fault: Fault): boolean => fault.kind === 'item' || isTimeLimit(fault);

/** Whether one bad row can cause it. An outage can too. */
export function mayBeRowsFault({ kind, status = 0, code }: Fault, isInReply: boolean): boolean {
  if (status < 300) return isInReply && !!code;
  return status === 500 || kind === 'unknown' || kind === 'size' || (isInReply && kind === 'account');
}

/** A key may lack the batch product, and a proxy may allow no batches. */
export const isSizeRefusal = ({ kind, status }: Fault, { isBatch }: Circumstances): boolean =>
  kind === 'size' || (!!isBatch && kind === 'account' && status === 403);

/** What becomes of rows that have failed. */
export function decide(fault: Fault, circumstances: Circumstances): Decision {
  const { kind, status, retryAfter = 0 } = fault;
  const { isInReply, isServerUp, retriesLeft } = circumstances;
  if (kind === 'quota' || status === 401 || retryAfter > circumstances.patience) return 'stop';
  const forRequest = isInReply ? undefined : decideForRequest(fault, circumstances);
  if (forRequest) return forRequest;
  if (isRowsAnswer(fault)) return 'fail';
  const mayPass = kind === 'transient' || kind === 'rate';
  return isServerUp && (!mayPass || retriesLeft <= 0) ? 'fail' : 'retry';
}

/** Gives nothing where the request is as small as a row, and is judged as one. */
function decideForRequest(fault: Fault, circumstances: Circumstances): Decision | undefined {
  const { kind, status, ms = 0 } = fault;
  const { canSplit, isBatch, haveOthersPassed } = circumstances;
  if (circumstances.isPaidFor) return 'fail';
  // The rate was refused for all of patience. If others passed meanwhile, that was about this request alone.
  if (kind === 'rate') return haveOthersPassed ? 'fail' : 'stop';
  if (canSplit && isSizeRefusal(fault, circumstances)) return 'shrink';
  if (kind === 'account') return 'stop';
  if (!canSplit) return undefined;
  if (status === 408 || fault.name === 'TimeoutError' || ms > SLOW) return 'shrink';
  if (kind === 'transient' && circumstances.failures < RETRIES_UNCHANGED) return 'retry';
  // The cells of a matrix share their options, so none would fare better alone.
  if (kind !== 'transient' && !isBatch) return 'fail';
  return haveOthersPassed ? 'split' : 'shrink';
}
