import type { ApiError } from '../errors.js';
import { apiError } from './failure.js';
import { classify } from './fault.js';
import type { Reply } from './types.js';

/** Turns JSON into a result, and throws if it is not what was expected. */
export type Read<Json, Result> = (json: Json) => Result;

/** A reply, or one inside another, as a batch's items and a matrix's cells are. */
export interface Answer {
  status: number;
  json: unknown;
}

/** For readers. The caller gets an ApiError. */
export function expectInReply(holds: unknown): asserts holds {
  if (!holds) throw new TypeError('The reply is not what was expected');
}

/** For readers: the value, if it is the array that the reply should hold. */
export function arrayOf<Item>(value: Item[]): Item[] {
  expectInReply(Array.isArray(value));
  return value;
}

/** A reader that gives the reply as it is, provided that it holds the named array. */
export function holding<Json>(name: keyof Json): Read<Json, Json> {
  return (json) => {
    expectInReply(Array.isArray(json[name]));
    return json;
  };
}

/** Reads an answer, or throws the ApiError that it amounts to. */
export type ReadAnswer = <Json, Result>(answer: Answer, read: Read<Json, Result>) => Result;

export const errorOf = ({ status, json }: Answer, { response }: Reply, key: string | undefined): ApiError =>
  apiError(status, json, key, response.headers.get('tracking-id') ?? undefined);

export function answerReader(reply: Reply, key: string | undefined): ReadAnswer {
  return (answer, read) => {
    try {
      if (answer.status < 300) return read(answer.json as never);
    } catch {
      // The body explains more than what the reader stumbled on.
    }
    throw classify(errorOf(answer, reply, key));
  };
}

/** Each caller parses for itself, and so gets its own copy of a shared reply. */
export function parse({ status, text }: Reply): Answer {
  try {
    return { status, json: JSON.parse(text) };
  } catch {
    // It stays text, for the error to show.
    return { status, json: text };
  }
}

/** The wait that a reply asks for, in ms, unless it asks for none or the browser hides the header. */
export function retryAfter({ response }: Reply): number | undefined {
  const header = response.headers.get('retry-after');
  if (!header) return undefined;
  const seconds = Number(header);
  const ms = isNaN(seconds) ? Date.parse(header) - Date.now() : seconds * 1000;
  return isNaN(ms) ? undefined : Math.max(ms, 0);
}
