// Which rows answer their item. A row may have been through JSON, so names count, and not classes.
import type { Failed } from '../errors.js';
import { proxyRefusal } from '../transport/failure.js';
import { type Fault, kindOf } from '../transport/fault.js';

/** The codes by which TomTom itself says that an item can never pass. */
const LASTING_CODES =
  /^(BadRequest|InvalidParameter(Type)?|BAD_(INPUT|ARGUMENT)|NO_(ROUTE|RANGE)_FOUND|MAP_MATCHING_FAILURE|CANNOT_RESTORE_BASEROUTE)$/;

export const errorIn = (row: unknown) => (row as Partial<Failed> | undefined)?.error as Fault | undefined;

export function resultOrError<Result>(read: () => Result): Result | { error: unknown } {
  try {
    return read();
  } catch (error) {
    return { error };
  }
}

/** Whether a row that was saved for `resume` is a result, or an error that asking again would only repeat. */
export function isAnswered(row: unknown): boolean {
  const error = errorIn(row);
  return error ? kindOf(error) === 'item' : typeof row === 'object' && !!row;
}

/** Whether a row is worth keeping for good. */
export function isLasting(row: unknown): boolean {
  const error = errorIn(row);
  if (!error) return true;
  // The older errors of search have no code.
  const isListed = error.code ? LASTING_CODES.test(error.code) : 'errorText' in Object(error.body);
  return isListed && isAnswered(row) && !proxyRefusal(error.body);
}
