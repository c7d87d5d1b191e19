// What a service and the engine know of each other.
import type { Connection } from '../transport/send.js';

/** Something to ask the server, and each place in the answer that is waiting for it. */
export interface Item {
  /** The same for all that have the same answer, in every run and every release. */
  identity: string;
  indexes: number[];
}

/** A row that needs no request. It is wrapped, as "nothing found" is `undefined`. */
export interface Known {
  row: unknown;
}

/** The `size` of the largest chunk: a full batch, or a full matrix job. */
export const FULL_SIZE = 100;

/** The items of one request. */
export interface Chunk {
  size: number;
  items(): Item[];
  /** Gives a result or `{ error }` for each item. It throws if the request failed as a whole. */
  send(connection: Connection): Promise<unknown[]>;
  /** The same items in smaller requests, or nothing if this is the smallest. */
  halves(): Chunk[];
  /** The same items as a chunk of size 1, chosen at random, and then the others. */
  splitOffProbe(): Chunk[];
  /** The items that still have no row. */
  remainder(): Chunk[];
  /** Its items could also go as single calls, so a refusal of the batch says nothing about them. */
  isBatch?: boolean;
  /** The server has accepted it as a job, so it is never sent again. */
  isPaidFor?: boolean;
}

/** Gives the next chunk of items that have never been sent. */
export type Source = () => Promise<Chunk | undefined>;
