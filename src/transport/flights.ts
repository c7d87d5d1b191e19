import { abortable, abortError } from './abort.js';
import { now, repeat } from './clock.js';
import type { Message, Reply, Settings } from './types.js';

const SLOWEST_PULSE = 500;
/** A flight that misses this many pulses is dead. */
const PULSES_MISSED = 2;

/** A request on its way, with its retries. */
interface Flight {
  settings: Settings;
  reply: Promise<Reply>;
  controller: AbortController;
  /** Those who still want the reply. */
  callers: number;
  lastPulseAt: number;
  hasLanded?: boolean;
}

type Deliver = (controller: AbortController) => Promise<Reply>;

const pulseFor = ({ timeout }: Settings) => Math.min(SLOWEST_PULSE, timeout / PULSES_MISSED);

/**
 * Lets identical calls share one request. Cloudflare Workers ends a request's timers and fetches with it,
 * and tells nobody. So a flight shows a pulse, and those who share it send for themselves if that stops.
 */
export class Flights {
  readonly #byId = new Map<string, Flight>();

  async share(settings: Settings, message: Message, deliver: Deliver): Promise<Reply> {
    const { signal, timeout } = settings;
    const id = `${timeout} ${message.url} ${message.body}`;
    for (;;) {
      if (signal?.aborted) throw abortError(signal);
      const shared = this.#find(id, settings);
      const flight = shared ?? this.#launch(id, settings, deliver);
      flight.callers++;
      try {
        const reply = await (shared ? watch(flight, signal) : abortable(flight.reply, signal));
        if (reply) return reply;
        this.#forget(id, flight);
      } finally {
        flight.callers--;
        if (!flight.callers && !flight.hasLanded) {
          this.#forget(id, flight);
          cancel(flight);
        }
      }
    }
  }

  #find(id: string, settings: Settings): Flight | undefined {
    const flight = this.#byId.get(id);
    if (!flight) return undefined;
    const isAlive = now() - flight.lastPulseAt <= SLOWEST_PULSE * (PULSES_MISSED + 1);
    return isAlive && flight.settings.headers === settings.headers ? flight : undefined;
  }

  #launch(id: string, settings: Settings, deliver: Deliver): Flight {
    const controller = new AbortController();
    const stopPulse = repeat(pulseFor(settings), () => {
      flight.lastPulseAt = now();
    });
    const reply = deliver(controller).finally(() => {
      stopPulse();
      flight.hasLanded = true;
      this.#forget(id, flight);
    });
    const flight: Flight = { settings, reply, controller, callers: 0, lastPulseAt: now() };
    this.#byId.set(id, flight);
    return flight;
  }

  #forget(id: string, flight: Flight): void {
    if (this.#byId.get(id) === flight) this.#byId.delete(id);
  }
}

/** The reply of another caller's flight, or `undefined` if that dies. */
function watch(flight: Flight, signal: AbortSignal | undefined): Promise<Reply | undefined> {
  let stopWatching: () => void;
  const replyOrDeath = new Promise<Reply | undefined>((resolve, reject) => {
    let pulseSeen = flight.lastPulseAt;
    // Not by the clock, which would take a busy or throttled page for a dead one.
    stopWatching = repeat(pulseFor(flight.settings) * PULSES_MISSED, () => {
      if (flight.lastPulseAt === pulseSeen) resolve(undefined);
      pulseSeen = flight.lastPulseAt;
    });
    flight.reply.then(resolve, reject);
  });
  return abortable(replyOrDeath, signal).finally(() => stopWatching());
}

function cancel({ controller }: Flight): void {
  try {
    controller.abort();
  } catch {
    // Workers lets no request touch the controller of another.
  }
}
