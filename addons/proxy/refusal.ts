const CODES = {
  400: 'BadRequest',
  401: 'Unauthorized',
  403: 'Forbidden',
  408: 'RequestTimeout',
  413: 'PayloadTooLarge',
  500: 'InternalServerError',
  502: 'BadGateway',
};

/** What the client should change: one item, the request's size, the whole request, or its account. Nothing, if it need only wait. */
type Blame = 'item' | 'size' | 'request' | 'account' | undefined;

/** Thrown to answer with an error. Its message never repeats what the caller sent. */
export class Refusal extends Error {
  readonly status: keyof typeof CODES;
  readonly blames: Blame;

  constructor(status: keyof typeof CODES, blames: Blame, message: string) {
    super(message);
    this.status = status;
    this.blames = blames;
  }

  /** In the shape of the API's own errors. `proxy` tells the client who is speaking. */
  get body(): string {
    return JSON.stringify({
      detailedError: { code: CODES[this.status], message: this.message },
      proxy: { blames: this.blames },
    });
  }
}

export function refuseUnless(
  holds: unknown,
  status: Refusal['status'],
  blames: Blame,
  message: string,
): asserts holds {
  if (!holds) throw new Refusal(status, blames, message);
}
