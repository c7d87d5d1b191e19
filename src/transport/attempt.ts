import { removeStandIn } from './text-encoder-stand-in.js';
import ky from 'ky';
import { NetworkError, TimeoutError, TomTomError } from '../errors.js';
import { abortError } from './abort.js';
import { after, now } from './clock.js';
import { networkError } from './failure.js';
import { classify, type Fault } from './fault.js';
import { ownHeaders, proxyHeaders } from './headers.js';
import { errorOf, parse, retryAfter } from './reply.js';
import { checkTookRequest, withoutCache } from './runtime.js';
import type { Message, Reply, Settings } from './types.js';

removeStandIn();

const NO_ANSWER =
  'No answer from TomTom. Check the network. Check the API key too, because a browser can report a refused key as a network failure';

/** A success has only a reply, and a failure with no answer only a fault. */
export interface Outcome {
  reply?: Reply;
  fault?: Fault;
}

/** One request, and what came of it. A timeout aborts `cancel`. */
export async function attempt(
  settings: Settings,
  message: Message,
  cancel: AbortController,
): Promise<Outcome> {
  const startedAt = now();
  try {
    const reply = await withinDeadline(exchange(settings, message, cancel.signal), settings.timeout, cancel);
    if (reply.status < 300) return { reply };
    const error = errorOf(parse(reply), reply, settings.key);
    return { reply, fault: classify(error, { ms: now() - startedAt, retryAfter: retryAfter(reply) }) };
  } catch (error) {
    const ms = now() - startedAt;
    if (error instanceof NetworkError || error instanceof TimeoutError)
      return { fault: classify(error, { ms }) };
    if (error instanceof TomTomError || cancel.signal.aborted) throw error;
    if (settings.fetch) checkTookRequest(error);
    return { fault: classify(networkError(NO_ANSWER, error, settings.key), { ms }) };
  }
}

/** The deadline covers the body too. A custom fetch may ignore the signal, so nothing here relies on that. */
function withinDeadline(reply: Promise<Reply>, timeout: number, cancel: AbortController): Promise<Reply> {
  let clearDeadline: () => void;
  return new Promise<Reply>((resolve, reject) => {
    cancel.signal.onabort = () => reject(abortError(cancel.signal));
    clearDeadline = after(timeout, () => {
      reject(new TimeoutError(`No complete answer from TomTom within ${timeout} ms`));
      cancel.abort();
    });
    reply.then(resolve, reject);
  }).finally(() => clearDeadline());
}

async function exchange(settings: Settings, message: Message, signal: AbortSignal): Promise<Reply> {
  const { url, body } = message;
  const headers = {
    ...(settings.headers && (await proxyHeaders(settings))),
    ...ownHeaders(settings, message),
  };
  if (signal.aborted) throw abortError(signal);
  const { fetch: custom } = settings;
  const cache = withoutCache();
  const response = await ky(url, {
    ...(body && { method: 'POST', body }),
    ...((body || settings.headers || message.headers) && { headers }),
    ...cache,
    // Linking a Request to a signal is slow, so only a custom fetch, which may look there, gets that too.
    ...(custom && { signal }),
    fetch: (request) => (custom ?? fetch)(request as Request, { signal, ...cache }),
    // ky's timeout ends with the headers, its retries know no shared pace, and its errors hold the key.
    timeout: false,
    retry: 0,
    throwHttpErrors: false,
  });
  // A mock may give the network error that a real fetch throws.
  if (response.type === 'error') throw new TypeError('Failed to fetch');
  return { status: response.status, response, text: await response.text() };
}
