import { Flights } from './flights.js';
import { Queue } from './queue.js';

/**
 * Cloudflare Workers ends a request's timers and fetches with it, while the client lives on. So there a call
 * shares neither with another: it has a queue and flights of its own, and only the lanes in common.
 */
export function isolatedOnWorkers(shared: { queue: Queue; flights: Flights }): typeof shared {
  if (globalThis.navigator?.userAgent !== 'Cloudflare-Workers') return shared;
  return { flights: new Flights(), queue: new Queue(shared.queue.lanes) };
}
