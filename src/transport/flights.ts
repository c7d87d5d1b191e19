import { abortable } from './abort.js';
import { now } from './clock.js';
import { Delivery } from './delivery.js';
import type { Queue } from './queue.js';
import { type Outgoing, PRIORITY, type Reply, type Settings } from './types.js';
import { toMessage } from './url.js';

/** A request on its way, with its retries. */
interface Flight {
  settings: Settings;
  delivery: Delivery;
  reply: Promise<Reply>;
  /** Those who still want the reply. */
  callers: number;
}

const ALIKE_IN = ['fetch', 'headers', 'timeout', 'stopSignal'] as const;

// Bulk work retries by itself, so a call that joined it would get no retries.
const mayJoin = (flight: Flight, settings: Settings) =>
  now() < flight.delivery.joinableUntil &&
  ALIKE_IN.every((name) => flight.settings[name] === settings[name]) &&
  (flight.settings.priority === PRIORITY.bulk) === (settings.priority === PRIORITY.bulk);

/** Lets identical calls share one request, which is aborted when the last of them is. */
export class Flights {
  readonly #byId = new Map<string, Flight>();

  async share(settings: Settings & { queue: Queue }, outgoing: Outgoing): Promise<Reply> {
    const message = toMessage(settings, outgoing);
    const id = `${message.url} ${JSON.stringify(message.headers)} ${message.body}`;
    let flight = this.#byId.get(id);
    if (!flight || !mayJoin(flight, settings)) {
      const delivery = new Delivery(settings, outgoing);
      flight = { settings, delivery, reply: delivery.run(message), callers: 0 };
      this.#byId.set(id, flight);
    }
    flight.callers++;
    try {
      return await abortable(flight.reply, settings.signal);
    } finally {
      flight.callers--;
      if (!flight.callers && this.#byId.get(id) === flight) this.#byId.delete(id);
      if (!flight.callers && settings.signal?.aborted) flight.delivery.controller.abort();
    }
  }
}
