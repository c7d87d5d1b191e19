// What a service tells the engine: how its work is cut into parts, and how one part is sent.
import type { Outgoing } from '../transport/types.js';
import type { Connection } from '../transport/send.js';

/** As much of the work as one request does. */
export interface Part {
  /**
   * Sends it, and writes what comes back in the ledger. It may give the part that has to follow, such as
   * a poll. If it throws, it may be sent again. `stop` ends the work, for a used-up quota inside a reply.
   */
  send(stop: (error: unknown) => void): Promise<Part | void>;
  /** Gives up its rows. */
  lose(error: unknown): Promise<void>;
  /** After a 408: takes its rows back, to go out in smaller parts. Gives false if there is no smaller. */
  shrink?(): boolean;
  /** It only collects what has been billed, so it is sent even when the rest is stopped. */
  isPaidFor?: boolean;
}

export interface Work {
  /** The next part, if there is one for now. It is asked again whenever a part has ended. */
  next(): Promise<Part | undefined>;
  /** The answer that the caller gets for the ledger's rows. */
  shape(rows: unknown[]): unknown[];
}

/** The requests that start a call, and how to see it through. */
export interface Job<Result = unknown> {
  /** For `toRequest()`. */
  requests(): Outgoing[];
  run(connection: Connection): Promise<Result>;
}
