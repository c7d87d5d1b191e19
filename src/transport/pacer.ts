import type { Reply } from './types.js';
import { sleep } from './wait.js';

/** The longest that a call waits on an API that lets nothing through. */
export const PATIENCE = 60_000;
/** After this long without a refusal, the gap has shrunk to nothing. */
const RECOVERY = 15_000;
/** A second and a tenth: requests that leave evenly do not arrive evenly. */
const SAFE_SECOND = 1100;
/** TomTom's usual limit a second, and so the first guess. */
const USUAL_RATE = 5;
const LONGEST_GAP = 2000;

export interface Pacer {
  /**
   * Makes `attempt` in its turn, and again for as long as the server refuses it for its rate.
   * Gives the refusal itself once waiting is hopeless.
   */
  (attempt: () => Promise<Reply>, signal: AbortSignal, rateLimit: number | undefined): Promise<Reply>;
}

/** The wait that a reply asks for, in ms. NaN if it asks for none, or the browser hides the header. */
export function retryAfter({ response }: Reply): number {
  const header = response.headers.get('retry-after') || 'none';
  return +header >= 0 ? +header * 1000 : Date.parse(header) - Date.now();
}

const isRefusal = ({ status, text }: Reply) =>
  status === 429 || (status === 403 && /qps|over rate|rate.?limit|per second|too.?many.?req/i.test(text));

/** Spaces the requests to one API. It holds nothing back until the server, or `rateLimit`, asks. */
export function createPacer(): Pacer {
  let queue: Promise<unknown> = Promise.resolve();
  let nextStart = 0;
  // The gap set by the last slowdown. Zero after the first one, until the replies are counted.
  let gap = 0;
  let resumedAt = 0;
  let slowdowns = 0;
  let passed = 0;
  let countingSince = 0;
  let blockedSince = 0;
  let hopeless: Reply | undefined;

  // Shrinks slowly at first, so that most time is spent near the pace that last worked.
  const shareOfGap = () => Math.max(0, 1 - (Math.max(0, Date.now() - resumedAt) / RECOVERY) ** 2);

  function notePass() {
    const now = Date.now();
    if (now - countingSince > 1000 && now > resumedAt) [countingSince, passed] = [now, 0];
    passed++;
    blockedSince = 0;
  }

  function noteRefusal(reply: Reply, asked: number, isNews: boolean) {
    const now = Date.now();
    const share = shareOfGap();
    if (!share || !blockedSince) blockedSince = now;
    if (now + (asked || 0) - blockedSince > PATIENCE) {
      // A new object, as each waiting call watches for a change.
      hopeless = { ...reply };
      blockedSince = 0;
      return;
    }
    // The refusals of one burst all say the same, and slow down once.
    if (isNews) {
      slowdowns++;
      gap = Math.min(gap * share * 1.2, LONGEST_GAP);
    }
    const pause = Math.max(asked || 0, isNews ? gap || (asked >= 0 ? 0 : 1000) : 0);
    resumedAt = Math.max(resumedAt, now + pause);
    nextStart = Math.max(nextStart, resumedAt);
  }

  return async (attempt, signal, rateLimit) => {
    const earlier = hopeless;
    const takeTurn = async () => {
      // A wait beyond our patience can only mean that the clock was set back.
      for (let wait; hopeless === earlier && (wait = nextStart - Date.now()) > 0 && wait <= PATIENCE;) {
        await sleep(Math.ceil(wait), signal);
      }
      if (signal.aborted || hopeless !== earlier) return;
      gap ||= SAFE_SECOND / Math.max(passed, USUAL_RATE);
      const space = Math.max(gap * shareOfGap(), rateLimit ? SAFE_SECOND / rateLimit : 0);
      nextStart = space && Date.now() + space;
    };
    for (;;) {
      // An abort ends the turn early; the attempt then reports it.
      if (nextStart || rateLimit) await (queue = queue.then(takeTurn).catch(() => {}));
      if (hopeless !== earlier) return hopeless!;
      const seen = slowdowns;
      const reply = await attempt();
      if (!isRefusal(reply)) {
        notePass();
        return reply;
      }
      const asked = retryAfter(reply);
      if (asked > PATIENCE) return reply;
      noteRefusal(reply, asked, seen === slowdowns);
    }
  };
}
