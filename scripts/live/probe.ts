import type { TomTom } from 'waychain';

export interface Probe {
  tomtom: TomTom;
  /** Sends a request as a page on another origin would. The key is added where the API takes it in the query. */
  ask(this: void, path: string, init?: RequestInit): Promise<Response>;
}

/** The reply does not show whether the assumption holds. */
export class Untried extends Error {}

/** Gives what differs, or nothing. */
export type Assumption = (probe: Probe) => Promise<string | false | undefined>;

export const preflightAllows =
  (path: string, method: string, names: string[]): Assumption =>
  async ({ ask }) => {
    const headers = {
      'access-control-request-method': method,
      'access-control-request-headers': names.join(),
    };
    const reply = await ask(path, { method: 'OPTIONS', headers });
    if (!reply.ok) return `it answered ${reply.status}`;
    if (!reply.headers.has('access-control-allow-origin')) return 'it allows no other origin';
    const allowed = (reply.headers.get('access-control-allow-headers') ?? '').toLowerCase().split(/\s*,\s*/);
    const refused = names.filter((name) => !allowed.includes(name) && !allowed.includes('*'));
    return refused.length > 0 && `it does not allow ${refused.join(', ')}`;
  };
