// Each name is spelled out because a minifier renames the classes.

/** An error as `JSON.stringify` writes it: its name, its message and its own fields. */
export interface ErrorJson {
  name: string;
  message: string;
  [field: string]: unknown;
}

// An Error's message and cause are not enumerable, so JSON alone would leave them out.
function toJson(error: Error): ErrorJson {
  const { name, message, cause } = error;
  const json: ErrorJson = Object.assign({ name, message }, error as object);
  if (cause instanceof Error) json.cause = { name: cause.name, message: cause.message };
  return json;
}

/** The base of every failure except an abort. */
export class TomTomError extends Error {
  override name = 'TomTomError';
  /** Whether the same request may pass later. It is false when the fault lies in what was asked. */
  readonly retryable: boolean = false;
  /** Set on a row or a call that never left, because of what happened to others. */
  declare readonly notSent?: true;

  toJSON(): ErrorJson {
    return toJson(this);
  }
}

/** An option was wrong, missing or at odds with another. Nothing was sent. */
export class ValidationError extends TomTomError {
  override readonly name = 'ValidationError';
  /** The option at fault. */
  declare readonly option: string;

  constructor(option: string, message: string) {
    super(message);
    this.option = option;
  }
}

/** The server answered, but with a failure or with something other than the expected JSON. */
export class ApiError extends TomTomError {
  override readonly name = 'ApiError';
  /** The HTTP status, or a batch item's own. A failed matrix job or cell arrives with 200. */
  declare readonly status: number;
  /** The innermost error code of the reply, such as `NO_ROUTE_FOUND`. */
  declare readonly code: string | undefined;
  /** The reply: parsed if it was JSON, otherwise text. */
  declare readonly body: unknown;
  /** The id that TomTom's support asks for. A browser may hide it. */
  declare readonly trackingId: string | undefined;

  constructor(
    message: string,
    details: { status: number; code?: string; body?: unknown; trackingId?: string },
  ) {
    super(message);
    Object.assign(this, details);
  }
}

/** No answer came. `cause` describes what `fetch` threw. */
export class NetworkError extends TomTomError {
  override readonly name = 'NetworkError';
  override readonly retryable: boolean = true;
}

/** An attempt, including the download of its body, took longer than `timeout`. */
export class TimeoutError extends TomTomError {
  override readonly name = 'TimeoutError';
  override readonly retryable: boolean = true;
}

/** The store of a journal failed, so bulk work stopped. `cause` is what the store threw. */
export class JournalError extends TomTomError {
  override readonly name = 'JournalError';
  override readonly retryable: boolean = true;
  /** The answer so far, with `{ error }` wherever nothing had arrived. */
  declare readonly partial: unknown[];

  constructor(cause: unknown, partial: unknown[]) {
    super(`The journal failed: ${(cause as Error | undefined)?.message ?? String(cause)}`, { cause });
    this.partial = partial;
  }
}

/** The caller's signal fired. `cause` is the signal's reason. */
export class AbortError extends Error {
  override readonly name = 'AbortError';
  /** Nothing was wrong with the request, so it may be sent again. */
  readonly retryable: boolean = true;
  /** Set on a row of bulk work that never left. */
  declare readonly notSent?: true;
  /** For a batch or a matrix: its result so far, with `{ error }` wherever nothing had arrived. */
  declare partial?: unknown[];

  toJSON(): ErrorJson {
    return toJson(this);
  }
}

/** Any way in which a call can fail. Tell them apart by `name` or with `instanceof`. */
export type Failure = ValidationError | ApiError | NetworkError | TimeoutError | AbortError;

/** What stands in place of a batch item, or a matrix cell, that failed. */
export interface Failed {
  error: Failure;
}
