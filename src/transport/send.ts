import { abortError } from './abort.js';
import type { Flights } from './flights.js';
import type { Queue } from './queue.js';
import { answerReader, parse, type ReadAnswer } from './reply.js';
import { checkRuntime } from './runtime.js';
import type { Outgoing, Settings } from './types.js';
import { isolatedOnWorkers } from './workers.js';

/** A call's settings, and the state that it shares with the other calls of its client. */
export interface Connection extends Settings {
  queue: Queue;
  flights: Flights;
}

/** Sends a request, and gives what `read` makes of its JSON. With `readInner` it can read the answers inside. */
export async function send<Json, Result>(
  connection: Connection,
  outgoing: Outgoing,
  read: (json: Json, readInner: ReadAnswer) => Result,
): Promise<Result> {
  checkRuntime(connection);
  if (connection.signal?.aborted) throw abortError(connection.signal);
  const { queue, flights } = isolatedOnWorkers(connection);
  const reply = await flights.share({ ...connection, queue }, outgoing);
  const readAnswer = answerReader(reply, connection.key);
  return readAnswer(parse(reply), (json: Json) => read(json, readAnswer));
}
