import type { ApiError } from '../errors.js';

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
const NAMES_QUOTA = /insufficient.?funds|over rate|transaction.limit/i;
const NAMES_RATE = /qps|rate.?limit|per second|too.?many.?req/i;
// Not 501, 505 or 596, which say that the request can never work.
const PASSING_FAULTS = [408, 500, 502, 503, 504];
const isProxyFault = (status: number) => status >= 520 && status < 530;

export function judge(status: number, text: string): Verdict {
  if (status < 300) return 'done';
  if (status === 429) return 'refused';
  if (status === 403 && NAMES_QUOTA.test(text)) return 'noQuota';
  if (status === 403 && NAMES_RATE.test(text)) return 'refused';
  if (status === 401 || status === 403) return 'denied';
  return PASSING_FAULTS.includes(status) || isProxyFault(status) ? 'mayPass' : 'final';
}

/** The verdict on a failure that has become an error, which may have been through JSON since. */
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

/** The wait that a response asks for, in ms, unless it asks for none or the browser hides the header. */
export function retryAfter(response: Response): number | undefined {
  const header = response.headers.get('retry-after');
  if (!header) return undefined;
  const seconds = Number(header);
  const ms = isNaN(seconds) ? Date.parse(header) - Date.now() : seconds * 1000;
  return isNaN(ms) ? undefined : Math.max(ms, 0);
}
