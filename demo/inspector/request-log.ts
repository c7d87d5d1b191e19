import type { Fetch } from '../connection/bad-network.js';
import { byId, h } from '../ui/dom.js';

const MAX_ROWS = 200;

const OUTCOMES_SHOWN = 7;

/** On a phone the log is out of sight, so the network switch repeats its outcomes. */
function showOutcomes() {
  const outcomes = Array.from(byId('requests').querySelectorAll('b'), (outcome) => outcome.textContent);
  byId('network').dataset.outcomes = outcomes.slice(-OUTCOMES_SHOWN).join(' · ');
}

export function clearRequests(): void {
  byId('requests').replaceChildren();
  showOutcomes();
}

/** Lists each request that goes through `send`, without its key. */
export const logged =
  (send: Fetch): Fetch =>
  async (request, init) => {
    const { pathname, search } = new URL(request.url);
    const address = pathname + search.replace(/[?&]key=[^&]*/g, '');
    const outcome = h('b', {}, '…');
    const time = h('small');
    const log = byId('requests');
    log.append(h('li', {}, outcome, h('span', {}, `${request.method} ${address}`), time));
    if (log.children.length > MAX_ROWS) log.firstElementChild!.remove();
    log.scrollTop = log.scrollHeight;

    const start = performance.now();
    const end = (text: string, kind: string) => {
      outcome.textContent = text;
      outcome.className = kind;
      showOutcomes();
      time.textContent = `${Math.round(performance.now() - start)} ms`;
    };
    try {
      const response = await send(request, init);
      end(`${response.status}`, response.ok ? 'ok' : 'failed');
      return response;
    } catch (error) {
      if (init.signal?.aborted) end('aborted', '');
      else end('dropped', 'failed');
      throw error;
    }
  };
