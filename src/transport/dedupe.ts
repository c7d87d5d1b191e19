import { abortable, onAbort } from './abort.js';
import { now } from './clock.js';
import { type Message, PRIORITY, type Reply, type Settings } from './types.js';

/** A request that has been out for longer may have stalled. */
const JOINABLE_FOR = 1000;

/** A request on its way, with its retries. */
export class Flight {
  reply!: Promise<Reply>;
  /** Those who still want the reply. */
  readonly callers = new Set<Settings>();
  /** Ends the request wherever it is. */
  readonly cancel = new AbortController();
  /** Ends it only while it waits. A call with no stop signal needs no second controller. */
  readonly hold: AbortController;
  #joinableUntil = Infinity;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.hold = settings.stopSignal ? new AbortController() : this.cancel;
  }

  noteStart(): void {
    this.#joinableUntil = Math.min(this.#joinableUntil, now() + JOINABLE_FOR);
  }

  noteFailure(): void {
    this.#joinableUntil = 0;
  }

  admits(other: Settings): boolean {
    const own = this.#settings;
    const isAlike = (['fetch', 'headers', 'timeout'] as const).every((name) => own[name] === other[name]);
    // Bulk work retries by itself, so a call that joined it would get no retries.
    const isSameKind = (own.priority === PRIORITY.bulk) === (other.priority === PRIORITY.bulk);
    return isAlike && isSameKind && now() < this.#joinableUntil && !this.hold.signal.aborted;
  }
}

/** Lets identical calls share one request, which is stopped or aborted when the last of them is. */
export class Flights {
  readonly #byId = new Map<string, Flight>();

  async dedupe(
    settings: Settings,
    message: Message,
    send: (flight: Flight) => Promise<Reply>,
  ): Promise<Reply> {
    const id = `${message.url} ${JSON.stringify(message.headers)} ${message.body}`;
    const shared = this.#byId.get(id);
    const flight = shared?.admits(settings) ? shared : new Flight(settings);
    this.#byId.set(id, flight);
    const { callers } = flight;
    callers.add(settings);
    const stopListening = onAbort(settings.stopSignal, () => {
      if (Array.from(callers).every(({ stopSignal }) => stopSignal?.aborted)) flight.hold.abort();
    });
    try {
      if (flight !== shared) flight.reply = send(flight);
      return await abortable(flight.reply, settings.signal);
    } finally {
      stopListening();
      callers.delete(settings);
      if (!callers.size && this.#byId.get(id) === flight) this.#byId.delete(id);
      if (!callers.size && settings.signal?.aborted) flight.cancel.abort();
    }
  }
}
