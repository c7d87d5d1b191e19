import { abortError } from './abort.js';
import { attempt, type Outcome } from './attempt.js';
import { type Flight, Flights } from './dedupe.js';
import { limit } from './limit.js';
import { Queue } from './queue.js';
import { answerReader, parse, type ReadAnswer } from './reply.js';
import { expiredLogin, retry, transientFaults } from './retry.js';
import { checkRuntime } from './runtime.js';
import { type Message, type Outgoing, PRIORITY, type Settings } from './types.js';
import { toMessage } from './url.js';

/** A call's settings, and the state that it shares with the other calls of its client. */
export interface Connection extends Settings {
  queue: Queue;
  flights: Flights;
  revise?(message: Message): Message;
  watch?(attempt: Promise<Outcome>, request: Outgoing): void;
}

/**
 * Cloudflare Workers ends a request's timers and fetches with it, while the client lives on. So there a call
 * shares neither with another: it has a queue and flights of its own, and only the lanes in common.
 */
function isolatedOnWorkers(connection: Connection): Partial<Connection> | undefined {
  if (globalThis.navigator?.userAgent !== 'Cloudflare-Workers') return undefined;
  return { flights: new Flights(), queue: new Queue(connection.queue.lanes) };
}

function deliver(connection: Connection, outgoing: Outgoing, message: Message, flight: Flight) {
  async function attemptOnce() {
    flight.noteStart();
    const attempting = attempt(connection, connection.revise?.(message) ?? message, flight.cancel);
    connection.watch?.(attempting, outgoing);
    const outcome = await attempting;
    if (outcome.fault) flight.noteFailure();
    return outcome;
  }

  const { signal } = flight.hold;
  const limited = limit(attemptOnce, connection, outgoing.product, signal);
  const loggedIn = typeof connection.headers === 'function' ? () => retry(limited, expiredLogin) : limited;
  if (connection.priority === PRIORITY.bulk) return loggedIn();
  return retry(loggedIn, transientFaults(connection), signal);
}

/** Sends a request, and gives what `read` makes of its JSON. With `readInner` it can read the answers inside. */
export async function send<Json, Result>(
  shared: Connection,
  outgoing: Outgoing,
  read: (json: Json, readInner: ReadAnswer) => Result,
): Promise<Result> {
  checkRuntime(shared);
  if (shared.signal?.aborted) throw abortError(shared.signal);
  const connection = { ...shared, ...isolatedOnWorkers(shared) };
  const message = toMessage(connection, outgoing);
  const reply = await connection.flights.dedupe(connection, message, (flight) =>
    deliver(connection, outgoing, message, flight),
  );
  const readAnswer = answerReader(reply, connection.key);
  return readAnswer(parse(reply), (json: Json) => read(json, readAnswer));
}
