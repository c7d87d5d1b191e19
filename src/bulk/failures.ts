// What a failure means for bulk work. It may have been through JSON, so names count, and not classes.
import type { ApiError, Failed } from '../errors.js';
import { judge, type Verdict } from '../transport/verdict.js';

/** These blame nothing in the request, whatever status they come with. */
const PASSING_CODES = [
  'CELL_TIMEOUT',
  'UNKNOWN',
  'COMPUTE_TIME_LIMIT_EXCEEDED',
  'INTERNAL_SERVER_ERROR',
  'SERVICE_UNAVAILABLE',
  'MATRIX_NOT_FOUND',
];

export const errorIn = (row: unknown) => (row as Partial<Failed> | undefined)?.error as ApiError | undefined;

export function judgeError(error: unknown): Verdict {
  const { name } = error as Error;
  if (name === 'NetworkError' || name === 'TimeoutError') return 'mayPass';
  if (name !== 'ApiError') return 'final';
  const { status, code, message, body } = error as ApiError;
  const verdict = judge(status, `${code} ${message}`);
  if (verdict !== 'done') return verdict;
  // The failure came with 200: inside a matrix, or as the login page of a Wi-Fi network.
  if (code === 'OVER_TRANSACTION_LIMIT') return 'noQuota';
  return typeof body === 'string' ? 'mayPass' : 'final';
}

/** Whether a row is a result, or an error that asking again would only repeat. */
export function isAnswered(row: unknown): boolean {
  if (typeof row !== 'object' || !row) return false;
  const error = errorIn(row);
  if (!error) return true;
  if (error.name !== 'ApiError' || judgeError(error) !== 'final') return false;
  // With 200 and no code, the reply was damaged.
  return error.code ? !PASSING_CODES.includes(error.code) : error.status >= 300;
}

/**
 * Whether a row is worth keeping for good. A server's own trouble is not, nor a proxy's error page,
 * nor a cell that failed for the other points of its request.
 */
export function isLasting(row: unknown): boolean {
  const error = errorIn(row);
  if (!error) return true;
  return (
    isAnswered(row) && error.status < 500 && typeof error.body !== 'string' && error.code !== 'OUT_OF_REGION'
  );
}
