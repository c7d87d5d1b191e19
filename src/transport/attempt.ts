import ky from 'ky';
import { TimeoutError } from '../errors.js';
import { networkError } from './failure.js';
import type { Connection, Reply } from './types.js';

/** One request, read to the end of its body within the deadline. */
export async function attempt(
  { fetch: custom, key, product, timeout }: Connection,
  url: string,
  body: string | undefined,
  controller: AbortController,
): Promise<Reply> {
  const { signal } = controller;
  const exchange = async () => {
    const response = await ky(url, {
      // Only a POST has headers: on a GET they would cost a CORS preflight.
      ...(body && {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json', 'TomTom-User-Agent': product },
      }),
      // Linking a Request to a signal is slow, so only a custom fetch, which may look there, gets that too.
      ...(custom && { signal }),
      fetch: (request) => (custom ?? fetch)(request as Request, { signal }),
      // ky's timeout ends with the headers, its retries know no shared pace, and its errors hold the key.
      timeout: false,
      retry: 0,
      throwHttpErrors: false,
    });
    return { status: response.status, response, text: await response.text() };
  };
  const timer = setTimeout(() => controller.abort(), timeout);
  try {
    return await new Promise((resolve, reject) => {
      // A custom fetch may ignore the signal, so the deadline does not rely on it.
      signal.onabort = reject;
      if (signal.aborted) reject();
      else exchange().then(resolve, reject);
    });
  } catch (error) {
    // The signal also fires when the last caller has left, but then nobody sees this error.
    throw signal.aborted
      ? new TimeoutError(`No complete answer from TomTom within ${timeout} ms`)
      : networkError(error, key);
  } finally {
    clearTimeout(timer);
  }
}
