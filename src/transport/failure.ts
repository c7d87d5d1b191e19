import { ApiError, NetworkError } from '../errors.js';
import { hideKey } from '../values/secrets.js';

interface Detail {
  code?: string;
  message?: string;
  innerError?: Detail;
  details?: Detail[];
}

/** Every shape that the APIs give an error. */
interface ErrorBody {
  detailedError?: Detail;
  errorText?: string;
  error?: string & { description?: string };
  errorResponse?: { '@description'?: string };
  message?: string;
}

const LONGEST_PAGE_READ = 5000;
const LONGEST_REASON = 500;
/** A proxy's error page would otherwise be stored with each failed row of a batch. */
const LONGEST_TEXT_KEPT = 600;
const CAUSES_KEPT = 3;

/** The detail and those inside it, the outermost first. */
function unfold(detail: Detail | undefined): Detail[] {
  return detail ? [detail, ...unfold(detail.innerError ?? detail.details?.[0])] : [];
}

const textOfPage = (html: string) =>
  html
    .slice(0, LONGEST_PAGE_READ)
    .replace(/(<[^>]*>|\s)+/g, ' ')
    .trim();

function reasonIn(body: ErrorBody | string | null): string | undefined {
  if (typeof body === 'string') return textOfPage(body);
  const { detailedError, errorText, error, errorResponse, message } = body ?? {};
  const messages = unfold(detailedError).map((detail) => detail.message);
  const candidates = [
    messages.filter(Boolean).join(': '),
    errorText,
    error?.description ?? error,
    errorResponse?.['@description'],
    message,
  ];
  return candidates.find((candidate) => candidate && typeof candidate === 'string');
}

/** What `waychain/proxy` adds to an error of its own. */
export const proxyRefusal = (body: unknown) => (body as { proxy?: { blames?: string } } | undefined)?.proxy;

export function apiError(status: number, reply: unknown, key?: string, trackingId?: string): ApiError {
  const body = JSON.parse(hideKey(JSON.stringify(reply ?? null), key)) as ErrorBody | string | null;
  const codes = unfold((body as ErrorBody | null)?.detailedError).flatMap((detail) => detail.code ?? []);
  const code = codes.at(-1);
  const reason = `${reasonIn(body) || code || 'no reason given'}`.slice(0, LONGEST_REASON);
  const answer = status < 300 ? `${status} without the expected result` : status;
  const kept = typeof body === 'string' ? body.slice(0, LONGEST_TEXT_KEPT) : body;
  const speaker = proxyRefusal(body) ? 'The proxy' : 'TomTom';
  return new ApiError(`${speaker} answered ${answer}: ${reason}`, { status, code, body: kept, trackingId });
}

export const networkError = (message: string, thrown: unknown, key?: string): NetworkError =>
  new NetworkError(message, { cause: withoutKey(thrown, key, CAUSES_KEPT) });

// What fetch throws may hold the URL anywhere, so only the parts that explain it are carried over.
function withoutKey(thrown: unknown, key: string | undefined, depth: number): Error {
  const { name = 'Error', message = thrown, code, cause } = Object(thrown) as Record<string, unknown>;
  const options = cause && depth ? { cause: withoutKey(cause, key, depth - 1) } : {};
  return Object.assign(new Error(hideKey(String(message), key), options), { name, code });
}
