import { removeStandIn } from './text-encoder-stand-in.js';
import ky from 'ky';
import { NetworkError, TimeoutError, TomTomError } from '../errors.js';
import { abortError } from './abort.js';
import { after } from './clock.js';
import { networkError } from './failure.js';
import { ownHeaders, proxyHeaders } from './headers.js';
import { withoutCache } from './runtime.js';
import type { Message, Reply, Settings } from './types.js';

removeStandIn();

const NO_ANSWER =
  'No answer from TomTom. Check the network. Check the API key too, because a browser can report a refused key as a network failure';

/** One request, read to the end of its body within the deadline. A timeout aborts `controller`. */
export async function attempt(
  settings: Settings,
  message: Message,
  controller: AbortController,
): Promise<Reply | NetworkError | TimeoutError> {
  const { signal } = controller;
  let cancelDeadline: (() => void) | undefined;
  try {
    // A custom fetch may ignore the signal, so neither the deadline nor an abort relies on it.
    return await new Promise<Reply>((resolve, reject) => {
      if (signal.aborted) throw abortError(signal);
      signal.onabort = () => reject(abortError(signal));
      cancelDeadline = after(settings.timeout, () => {
        reject(new TimeoutError(`No complete answer from TomTom within ${settings.timeout} ms`));
        controller.abort();
      });
      exchange(settings, message, signal).then(resolve, reject);
    });
  } catch (error) {
    if (error instanceof NetworkError || error instanceof TimeoutError) return error;
    if (error instanceof TomTomError || signal.aborted) throw error;
    return networkError(NO_ANSWER, error, settings.key);
  } finally {
    cancelDeadline?.();
  }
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
