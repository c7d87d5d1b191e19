import type { Pacer } from './pacer.js';

/** All that the requests of one call share. */
export interface Connection {
  baseUrl: string;
  key?: string;
  signal?: AbortSignal;
  timeout: number;
  retries?: number;
  rateLimit?: number;
  fetch?: (request: Request, init: RequestInit) => Promise<Response>;
  /** The `TomTom-User-Agent` header. */
  product?: string;
  pacer: Pacer;
  flights: Map<string, Flight>;
}

export interface Outgoing {
  /** The encoded path and query string, without host or key. */
  path: string;
  /** Makes it a POST. */
  body?: unknown;
  /** Whether a failure with this status (0 for no answer) is the end, though it might pass. */
  isFinal?: (status: number) => boolean;
}

/** What `toRequest()` shows. */
export interface RequestDescription {
  method: 'GET' | 'POST';
  /** The whole URL, with the key. */
  url: string;
  /** The JSON body of a POST, as an object. */
  body?: unknown;
}

export interface Reply {
  status: number;
  text: string;
  /** For its headers, which cost time to make and only a failure needs. */
  response: Response;
}

/** A request on its way, and the number of callers who still want its reply. */
export interface Flight {
  reply: Promise<Reply>;
  controller: AbortController;
  callers: number;
}
