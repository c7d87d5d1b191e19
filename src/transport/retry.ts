import { attempt } from './attempt.js';
import { PATIENCE, retryAfter } from './pacer.js';
import type { Connection, Outgoing, Reply } from './types.js';
import { sleep } from './wait.js';

// Not 501, 505 or 596, which say that the request can never work. 52x come from proxies.
const MAY_PASS = /408|50[0234]|52\d/;

/** Attempts a request, in the API's pace, until it has a reply that another try would not change. */
export async function deliver(
  connection: Connection,
  url: string,
  body: string | undefined,
  controller: AbortController,
  isFinal: Outgoing['isFinal'],
): Promise<Reply> {
  const { pacer, rateLimit, retries = 2 } = connection;
  const { signal } = controller;
  for (let tries = 0; ; tries++) {
    const isLast = (status: number) => tries >= retries || isFinal?.(status);
    let asked = 0;
    try {
      const reply = await pacer(() => attempt(connection, url, body, controller), signal, rateLimit);
      if (!MAY_PASS.test(`${reply.status}`) || isLast(reply.status)) return reply;
      asked = retryAfter(reply) || 0;
      if (asked > PATIENCE) return reply;
    } catch (error) {
      if (signal.aborted || isLast(0)) throw error;
    }
    // The jitter keeps calls that failed together from coming back together.
    await sleep(Math.max(asked, Math.min(300 * 2 ** tries, 10_000) * (0.5 + Math.random())), signal);
  }
}
