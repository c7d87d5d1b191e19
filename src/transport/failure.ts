import { ApiError, NetworkError } from '../errors.js';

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

function hideKey(text: string, key = ''): string {
  // A placeholder key such as "test" would otherwise blank out ordinary words.
  const hidden =
    key.length > 7 ? text.split(key).join('***').split(encodeURIComponent(key)).join('***') : text;
  return hidden.replace(/\bkey=[^&\s"\\]+/g, 'key=***');
}

export function apiError(status: number, reply: unknown, key?: string, trackingId?: string): ApiError {
  const body = JSON.parse(hideKey(JSON.stringify(reply ?? null), key)) as ErrorBody | string | null;
  const { detailedError, errorText, error, errorResponse, message } = Object(body) as ErrorBody;
  const reasons: unknown[] = [];
  let code;
  for (let detail = detailedError; detail; detail = detail.innerError ?? detail.details?.[0]) {
    code = detail.code ?? code;
    reasons.push(detail.message);
  }
  const reason = [
    reasons.filter(Boolean).join(': '),
    errorText,
    error?.description ?? error,
    errorResponse?.['@description'],
    message,
    typeof body === 'string' &&
      body
        .slice(0, 5000)
        .replace(/(<[^>]*>|\s)+/g, ' ')
        .trim(),
    code,
    'no reason given',
  ].find((candidate) => candidate && typeof candidate === 'string') as string;
  return new ApiError(
    `TomTom answered ${status}${status < 300 ? ' without the expected result' : ''}: ${reason.slice(0, 500)}`,
    { status, code, body, trackingId },
  );
}

export const networkError = (thrown: unknown, key?: string): NetworkError =>
  new NetworkError(
    'No answer from TomTom. Check the network and the API key: a browser reports a refused key this way too',
    {
      cause: withoutKey(thrown, key, 3),
    },
  );

// What fetch throws may hold the URL anywhere, so only the parts that explain it are carried over.
function withoutKey(thrown: unknown, key: string | undefined, depth: number): Error {
  const { name = 'Error', message = thrown, code, cause } = Object(thrown) as Record<string, unknown>;
  const options = cause && depth ? { cause: withoutKey(cause, key, depth - 1) } : {};
  return Object.assign(new Error(hideKey(String(message), key), options), { name, code });
}
