// What a service and the engine know of each other.
import type { Connection } from '../transport/send.js';
import type { Outgoing } from '../transport/types.js';
import type { Slices } from './slices.js';

/** Something to ask the server, and each place in the answer that is waiting for it. */
export interface Question {
  /** The same for all that have the same answer, in every run and every release. */
  identity: string;
  indexes: number[];
  /** Set by the sheet, for places that turn up later. */
  settled?: Known;
}

/** A row that needs no request. It is wrapped, as "nothing found" is `undefined`. */
export interface Known {
  row: unknown;
}

/** The answer as it fills up. */
export interface Sheet {
  /** For loops that could hold the thread for long. */
  slices: Slices;
  has(index: number): boolean;
  /** Fills in what `resume` or the journal knows, and gives the questions that are left. */
  recall<Asked extends Question>(questions: Asked[]): Promise<Asked[]>;
  /** Writes what the server said, be it a result or `{ error }`. */
  answer(question: Question, row: unknown): Promise<void>;
  /** Gives up a question that the server did not answer. */
  lose(question: Question, error: unknown): Promise<void>;
  /** Tells the caller that an outage holds the work up, or that it is over. */
  pause(isPaused: boolean): void;
}

/** As much of the work as one request does. */
export interface Part {
  /** Sends it after so many failed `tries`, and writes what comes back. Gives each result or `{ error }` of the reply. */
  send(connection: Connection, tries: number): Promise<unknown[]>;
  lose(error: unknown): Promise<void>;
  /** Takes its rows back, to go out in smaller parts. Gives false if there is nothing smaller. */
  shrink?(error: unknown): boolean;
  /** Is told when it took so little of the timeout that a part of twice the size would fit. */
  noteQuickPass?(): void;
  /** Set once the server has accepted it as a job. It is then collected with patience, and never sent again. */
  isPaidFor?: boolean;
}

export interface Work {
  /** The next part, if there is one for now. It is asked again whenever a part has ended. */
  next(): Promise<Part | undefined>;
  /** After a stop: recalls the rows that it has not come to. */
  recallRest?(): Promise<void>;
}

/** Bulk work, as a service describes it. Its rows are numbered from 0 to `size`. */
export interface Task<Rows = Sheet> {
  size: number;
  /** What `resume` has at this index, if it is set. */
  earlier: ((index: number) => Known | undefined) | undefined;
  /** For `toRequest()`. */
  requests(isKnown: (index: number) => boolean): Outgoing[];
  start(sheet: Rows, connection: Connection): Work | Promise<Work>;
  /** The answer that the caller gets, unless that is the rows as they are. */
  shape?(rows: unknown[]): unknown[];
  /** The index that `onResult` gets, unless that is the row's number. */
  placeOf?(index: number): unknown;
}
