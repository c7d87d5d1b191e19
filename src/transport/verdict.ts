import { NetworkError } from '../errors.js';
import type { Outcome } from './types.js';

/** What a reply means. `Delivery` acts on it for one request, and the bulk engine for many. */
export type Verdict =
  | 'done'
  /** Refused for its rate. It is sent again in its turn, without using up `retries`. */
  | 'refused'
  /** A fault of the server or the network, which another try may not meet. */
  | 'mayPass'
  /** The key is not accepted here. */
  | 'denied'
  /** The quota or the credit is used up, which no short wait cures. */
  | 'noQuota'
  /** The request itself is at fault. */
  | 'final';

// The old gateway says "Over Qps" for the rate, and "Over Rate" for the quota.
const NAMES_QUOTA =
  /insufficient.?funds|(enough|insufficient) credit|over rate(?!.?limit)|transaction.limit/i;
const NAMES_RATE = /qps|rate.?limit|per second|too.?many.?req/i;
// Not 501, 505 or 596, which say that the request can never work.
const PASSING_FAULTS = [408, 500, 502, 503, 504];
const isProxyFault = (status: number) => status >= 520 && status < 530;

export function judge(status: number, text: string): Verdict {
  if (status < 300) return 'done';
  if ((status === 403 || status === 429) && NAMES_QUOTA.test(text)) return 'noQuota';
  if (status === 429 || (status === 403 && NAMES_RATE.test(text))) return 'refused';
  if (status === 401 || status === 403) return 'denied';
  return PASSING_FAULTS.includes(status) || isProxyFault(status) ? 'mayPass' : 'final';
}

/** The wait that a response asks for, in ms, unless it asks for none or the browser hides the header. */
export function retryAfter(outcome: Outcome): number | undefined {
  const header = outcome instanceof NetworkError ? null : outcome.response.headers.get('retry-after');
  if (!header) return undefined;
  const seconds = Number(header);
  const ms = isNaN(seconds) ? Date.parse(header) - Date.now() : seconds * 1000;
  return isNaN(ms) ? undefined : Math.max(ms, 0);
}
