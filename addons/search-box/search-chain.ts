/** The chain of any search that has `query`, of any client. */
export interface SearchChain {
  query(): string | undefined;
  clone(): unknown;
  toJSON(): object;
}

/** The same chain, as the box works with it. */
export interface Search extends SearchChain {
  set(options: object): Search;
  clone(): Search;
  key(): string | undefined;
  signal(): AbortSignal | undefined;
  timeout?(): number | undefined;
  language?(): string | undefined;
  center?(point: object): unknown;
  toRequest(): { url: string; headers?: object };
  go(): Promise<unknown>;
  go(success: never): undefined;
}
