// A failure is classified once, where its error is made. Retries and bulk work only read the result.
import { AbortError, ApiError, type Failure, NetworkError, TimeoutError } from '../errors.js';
import { proxyRefusal } from './failure.js';

/**
 * What is wrong: one `item`, the request's `size`, the `rate`, something `transient`, the `account` (such as its key),
 * its `quota`, or something `unknown`.
 */
export type Kind = 'item' | 'size' | 'rate' | 'transient' | 'account' | 'quota' | 'unknown';

interface Details {
  kind: Kind;
  /** The wait that the server asked for. */
  retryAfter?: number;
  /** How long the attempt took. */
  ms?: number;
}

export type Fault = Failure & Details & Partial<Pick<ApiError, 'status' | 'code' | 'body'>>;

// The old gateway says "Over Qps" for the rate, and "Over Rate" for the quota.
const NAMES_QUOTA =
  /insufficient.?funds|(enough|insufficient) credit|over rate(?!.?limit)|transaction.limit/i;
const NAMES_RATE = /qps|rate.?limit|per second|too.?many.?req/i;
// Not 501, 505 or 596, which say that the request can never work.
const TRANSIENT_STATUS = /408|50[0234]|52\d/;
/** A matrix reports these with 200. */
const CELL_CODES = {
  item: /^(NO_ROUTE_FOUND|MAP_MATCHING_FAILURE|OUT_OF_REGION|BAD_ARGUMENT) /,
  transient: /^(CELL_TIMEOUT|UNKNOWN) /,
};

/** The router ran out of computing time, and may find the route on another day. */
export const isTimeLimit = ({ code, message }: Partial<ApiError> | Fault): boolean =>
  /COMPUTE_TIME_LIMIT|^NO_ROUTE_FOUND.*STOPPED/.test(`${code} ${message}`);

/** It goes by the error's fields, and not by its class, as a saved one has been through JSON. */
export function kindOf(error: Error): Kind {
  const { status, code, message, body } = error as ApiError;
  const text = `${code} ${message} ${JSON.stringify(body)}`;
  const isInside200 = status < 300;
  if ((status === 403 || status === 429 || (isInside200 && code)) && NAMES_QUOTA.test(text)) return 'quota';
  if (status === 429 || (status === 403 && NAMES_RATE.test(text))) return 'rate';
  const blamed = proxyRefusal(body)?.blames;
  if (blamed === 'item' || blamed === 'size') return blamed;
  if (status === 413) return 'size';
  if (status === 401 || status === 403) return 'account';
  if (!status || TRANSIENT_STATUS.test(`${status}`)) return 'transient';
  // Text with 200 is the login page of a Wi-Fi network, or a body that was cut short.
  if (isInside200 && (typeof body === 'string' || CELL_CODES.transient.test(text))) return 'transient';
  const isOwnFault = status === 400 || (isInside200 && CELL_CODES.item.test(text));
  return isOwnFault && !isTimeLimit(error as ApiError) ? 'item' : 'unknown';
}

/** Sets `retryable`, and adds the details as hidden fields, which stay out of logs and journals. */
export function classify(error: Failure, details?: Partial<Details>): Fault {
  const fields = { kind: kindOf(error), ...details };
  for (const [name, value] of Object.entries(fields))
    Object.defineProperty(error, name, { value, configurable: true });
  const retryable = !/item|size|unknown/.test(fields.kind) || isTimeLimit(error as Fault);
  return Object.assign(error as Fault, { retryable });
}

/** The error of what never left because of `reason`. It has the same class, but no word about another request's rows. */
export function notSent(reason: Failure): Fault {
  const { status, code, kind, retryAfter } = reason as Fault;
  const because = status ? `another request got ${status}${code ? ` (${code})` : ''}` : undefined;
  const message = `Not sent: ${because ?? reason.message}`;
  const Class = [AbortError, TimeoutError].find((known) => reason instanceof known) ?? NetworkError;
  const error = status
    ? new ApiError(message, { status, code })
    : new Class(message, { cause: reason.cause });
  return Object.assign(classify(error, { kind, retryAfter }), { notSent: true, retryable: true });
}
