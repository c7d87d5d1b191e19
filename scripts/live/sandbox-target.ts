import { getResponse } from 'msw';
import { handlers } from 'waychain/sandbox';
import type { Target } from './check.js';

/** By its MSW handlers, which answer preflights too. It has no tiles. */
export const sandboxTarget: Target = {
  key: 'key-of-the-sandbox',
  async fetch(request) {
    const reply = request.url.includes('/tile/') ? undefined : await getResponse(handlers, request);
    return reply ?? new Response('', { status: 501 });
  },
};
