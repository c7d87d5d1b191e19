import { apiError } from './failure.js';
import { deliver } from './retry.js';
import type { Connection, Outgoing, Reply } from './types.js';
import { describeRequest } from './url.js';
import { abortable, abortError } from './wait.js';

/**
 * Turns a reply's JSON into a result, and throws if it is not what was expected. `open` does the
 * same for a reply inside the reply, such as a batch item, and throws an ApiError.
 */
export type Read<Json, Result> = (json: Json, open: Open) => Result;
export type Open = <Json, Result>(status: number, json: unknown, read: Read<Json, Result>) => Result;

export async function send<Json, Result>(
  connection: Connection,
  outgoing: Outgoing,
  read: Read<Json, Result>,
): Promise<Result> {
  const { status, text, response } = await share(connection, outgoing);
  const open: Open = (innerStatus, json, readInner) => {
    try {
      if (innerStatus < 300) return readInner(json as never, open);
    } catch {
      // The body explains more than what the reader stumbled on.
    }
    throw apiError(innerStatus, json, connection.key, response.headers.get('tracking-id') ?? undefined);
  };
  // Each caller parses for itself, and so gets its own copy of a shared reply.
  let json: unknown = text;
  try {
    json = JSON.parse(text);
  } catch {
    // It stays text, for the error to show.
  }
  return open(status, json, read);
}

/** Joins an identical request in flight, or starts one. It is aborted when its last caller leaves. */
async function share(connection: Connection, outgoing: Outgoing): Promise<Reply> {
  const { flights, signal, timeout } = connection;
  if (signal?.aborted) throw abortError(signal);
  const { url } = describeRequest(connection, outgoing);
  // JSON writes the smallest coordinates with an exponent.
  const body = (JSON.stringify(outgoing.body) as string | undefined)?.replace(
    /(":-?)(\d)e-7/g,
    (_, lead, digit) => `${lead}0.000000${digit}`,
  );
  const id = `${timeout} ${url} ${body}`;

  let flight = flights.get(id);
  const land = () => flights.get(id) === flight && flights.delete(id);
  if (!flight) {
    const controller = new AbortController();
    const reply = deliver(connection, url, body, controller, outgoing.isFinal).finally(land);
    flights.set(id, (flight = { reply, controller, callers: 0 }));
  }
  flight.callers++;
  try {
    return await abortable(flight.reply, signal);
  } finally {
    if (!--flight.callers && land()) flight.controller.abort();
  }
}

/** For readers: the value, if it is the array that the reply should hold. */
export function arrayOf<Item>(value: Item[]): Item[] {
  if (!Array.isArray(value)) throw new TypeError();
  return value;
}

/** A reader that gives the reply as it is, provided that it holds the named array. */
export const holding =
  <Json>(name: keyof Json) =>
  (json: Json): Json => (arrayOf(json[name] as unknown[]), json);
