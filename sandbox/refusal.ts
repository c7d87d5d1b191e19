/** Thrown to answer with an error, which each API then puts in its own shape. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** Where the API's usual code for the status will not do. */
    readonly code?: string,
  ) {
    super(message);
  }
}

export function refuseUnless(holds: unknown, message: string): asserts holds {
  if (!holds) throw new Refusal(400, message);
}

/** The sandbox makes nothing up. */
export const notImplemented = (reason: string): Refusal =>
  new Refusal(501, `The waychain sandbox ${reason}`, 'NOT_IMPLEMENTED');

export const errorBodies = {
  gateway: ({ message, code }: Refusal) => ({ detailedError: { code, message } }),
  search: ({ status, message, code = 'BadRequest' }: Refusal) => ({
    errorText: message,
    detailedError: { code, message },
    httpStatusCode: status,
  }),
  reverse: ({ status, message, code = 'BadRequest' }: Refusal) => ({
    error: message,
    httpStatusCode: status,
    detailedError: { code, message },
  }),
  routing: ({ message, code = 'BAD_INPUT' }: Refusal) => ({
    formatVersion: '0.0.12',
    detailedError: { code, message },
  }),
  matrix: ({ message, code }: Refusal) => ({
    detailedError: code
      ? { code, message }
      : { code: 'BAD_REQUEST', message: 'Bad Request', details: [{ code: 'BAD_ARGUMENT', message }] },
  }),
};
