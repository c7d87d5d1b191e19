const CODES = {
  400: 'BadRequest',
  401: 'Unauthorized',
  403: 'Forbidden',
  413: 'PayloadTooLarge',
  502: 'BadGateway',
};

/** Thrown to answer with an error. Its message never repeats what the caller sent. */
export class Refusal extends Error {
  readonly status: keyof typeof CODES;

  constructor(status: keyof typeof CODES, message: string) {
    super(message);
    this.status = status;
  }

  /** In the shape of the API's own errors. */
  get body(): string {
    return JSON.stringify({ detailedError: { code: CODES[this.status], message: this.message } });
  }
}

export function insist(holds: unknown, status: Refusal['status'], message: string): asserts holds {
  if (!holds) throw new Refusal(status, message);
}
