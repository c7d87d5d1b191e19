import { abortable } from './abort.js';
import type { Message, Reply, Settings } from './types.js';

/** A request on its way, with its retries. */
interface Flight {
  settings: Settings;
  reply: Promise<Reply>;
  controller: AbortController;
  /** Those who still want the reply. */
  callers: number;
}

type Deliver = (controller: AbortController) => Promise<Reply>;

/** Lets identical calls share one request, which is aborted when the last of them is. */
export class Flights {
  readonly #byId = new Map<string, Flight>();

  async share(settings: Settings, message: Message, deliver: Deliver): Promise<Reply> {
    const id = `${settings.timeout} ${message.url} ${message.body}`;
    const shared = this.#byId.get(id);
    const flight = shared && isAlike(shared.settings, settings) ? shared : launch(settings, deliver);
    this.#byId.set(id, flight);
    flight.callers++;
    try {
      return await abortable(flight.reply, settings.signal);
    } finally {
      flight.callers--;
      if (!flight.callers && this.#byId.get(id) === flight) this.#byId.delete(id);
      if (!flight.callers && settings.signal?.aborted) flight.controller.abort();
    }
  }
}

const isAlike = (one: Settings, other: Settings) =>
  one.headers === other.headers && one.stopSignal === other.stopSignal;

function launch(settings: Settings, deliver: Deliver): Flight {
  const controller = new AbortController();
  return { settings, controller, reply: deliver(controller), callers: 0 };
}
