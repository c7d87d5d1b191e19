import { ApiError, type Failed } from '../errors.js';
import { judgeError } from '../transport/verdict.js';

/** Failures that come with 200, as a matrix's do, and that asking again may mend. */
const PASSING_CODES = ['CELL_TIMEOUT', 'INTERNAL_SERVER_ERROR', 'SERVICE_UNAVAILABLE', 'MATRIX_NOT_FOUND'];

function isOwnFault(error: ApiError): boolean {
  if (error.name !== 'ApiError' || judgeError(error) !== 'final') return false;
  // With 200 and no code, the reply was damaged.
  if (!error.code) return error.status >= 300;
  return !PASSING_CODES.includes(error.code);
}

/** Whether a row of an earlier answer is a result, or an error that asking again would only repeat. */
export function isAnswered(row: unknown): boolean {
  if (typeof row !== 'object' || !row) return false;
  const { error } = row as Partial<Failed>;
  return !error || isOwnFault(error as ApiError);
}

/** The answered row, with its error an ApiError again if it has been through JSON. */
export function revive(row: unknown): unknown {
  const error = (row as { error?: ApiError } | null)?.error;
  if (!error || (error as unknown) instanceof ApiError) return row ?? undefined;
  const { message, status, code, body, trackingId } = error;
  return { error: new ApiError(message, { status, code, body, trackingId }) };
}
