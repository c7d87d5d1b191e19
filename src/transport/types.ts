export type Fetch = (request: Request, init: RequestInit) => Promise<Response>;

export type HeaderList = Record<string, string | undefined> | Headers;
/** Headers for a proxy, or a function that gives them for each attempt. */
export type HeaderSource = HeaderList | (() => HeaderList | undefined | PromiseLike<HeaderList | undefined>);

/** Who goes first where calls queue. */
export const PRIORITY = { typeahead: 0, single: 1, bulk: 2 };

/** How the requests of one call are made. */
export interface Settings {
  baseUrl: string;
  key?: string;
  signal?: AbortSignal;
  /** Ends a request that waits, but lets one that has left arrive. */
  stopSignal?: AbortSignal;
  timeout: number;
  retries: number;
  patience: number;
  rateLimit?: number;
  priority: number;
  fetch?: Fetch;
  headers?: HeaderSource;
  /** The `TomTom-User-Agent` header. */
  userAgent?: string;
}

export interface Outgoing {
  /** The product whose limit it counts against. */
  product: string;
  /** The encoded path and query string, without host or key. */
  path: string;
  /** For a product that takes options in headers. */
  headers?: Record<string, string>;
  /** The header that holds the key, unless that goes in the query. */
  keyHeader?: string;
  /** How much of the quota it uses, unless that is 1. */
  billed?: number;
  /** Makes it a POST. */
  body?: unknown;
}

/** A request as it goes over the wire. */
export interface Message {
  url: string;
  headers?: Record<string, string>;
  body: string | undefined;
}

/** What `toRequest()` shows. */
export interface RequestDescription {
  method: 'GET' | 'POST';
  /** The whole URL, with the key unless that is in `headers`. */
  url: string;
  /** Only Places Search has these. */
  headers?: Record<string, string>;
  /** The JSON body of a POST, as an object. */
  body?: unknown;
}

export interface Reply {
  status: number;
  text: string;
  /** For its headers, which cost time to make and only a failure needs. */
  response: Response;
}
