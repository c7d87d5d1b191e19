import { setupServer } from 'msw/node';
import { afterAll, beforeAll } from 'vitest';
// The built package, as users get it.
import { createClient } from 'waychain';
import { handlers } from 'waychain/sandbox';

export const THEATRE = { lat: -34.9078, lon: -56.2011 };
export const STADIUM = { lat: -34.8945, lon: -56.1528 };

/** A client that the sandbox answers, for all tests of the file. */
export function useSandbox() {
  const server = setupServer(...handlers);
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
  afterAll(() => server.close());
  return createClient({ key: 'any' });
}
