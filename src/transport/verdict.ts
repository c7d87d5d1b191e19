// A failure is judged once, where its error is made. `Delivery` and the bulk engine only read the verdict.
import type { ApiError } from '../errors.js';
import { proxyBlame } from './failure.js';
import type { Blame, Outgoing } from './types.js';

// The old gateway says "Over Qps" for the rate, and "Over Rate" for the quota.
const NAMES_QUOTA =
  /insufficient.?funds|(enough|insufficient) credit|over rate(?!.?limit)|transaction.limit/i;
const NAMES_RATE = /qps|rate.?limit|per second|too.?many.?req/i;
/** The router ran out of computing time, and may yet find the route. */
const NAMES_TIME_LIMIT = /COMPUTE_TIME_LIMIT|^NO_ROUTE_FOUND.*STOPPED/;
// Not 501, 505 or 596, which say that the request can never work.
const PASSING_STATUS = /408|50[0234]|52\d/;
/** A matrix reports these with 200. */
const CELL_CODES = {
  item: /^(NO_ROUTE_FOUND|MAP_MATCHING_FAILURE|OUT_OF_REGION|BAD_ARGUMENT) /,
  moment: /^(CELL_TIMEOUT|UNKNOWN) /,
};

/** It goes by the error's fields, and not by its class, as a saved one has been through JSON. */
export function judge(error: Error, isTooLarge?: Outgoing['isTooLarge']): Blame {
  const { status, code, message, body } = error as ApiError;
  const text = `${code} ${message} ${JSON.stringify(body)}`;
  const isInside200 = status < 300;
  if ((status === 403 || status === 429 || (isInside200 && code)) && NAMES_QUOTA.test(text)) return 'account';
  if (status === 429 || (status === 403 && NAMES_RATE.test(text))) return 'rate';
  if (status === 413 || isTooLarge?.(error as ApiError)) return 'size';
  const stated = proxyBlame(body);
  if (stated) return stated;
  if (status === 401 || status === 403) return 'account';
  if (!status || PASSING_STATUS.test(`${status}`)) return 'moment';
  // Text with 200 is the login page of a Wi-Fi network, or a body that was cut short.
  if (isInside200 && (typeof body === 'string' || CELL_CODES.moment.test(text))) return 'moment';
  const isOwnFault = status === 400 || (isInside200 && CELL_CODES.item.test(text));
  return isOwnFault && !NAMES_TIME_LIMIT.test(text) ? 'item' : 'request';
}

const verdicts = new WeakMap<object, Blame>();

export function judged<E extends Error>(error: E, isTooLarge?: Outgoing['isTooLarge']): E {
  verdicts.set(error, judge(error, isTooLarge));
  return error;
}

export const blameOf = (error: unknown): Blame => verdicts.get(error as object) ?? 'request';

/** Whether the server, or we, gave up waiting for the answer. */
export const tookTooLong = (error: unknown): boolean =>
  (error as Error).name === 'TimeoutError' || (error as ApiError).status === 408;
