import fc from 'fast-check';
import { afterEach, expect, vi } from 'vitest';

fc.configureGlobal({ seed: 20_261_220, numRuns: 300 });

const realFetch = globalThis.fetch;
const strays = [];

// The SDK would turn a throw into a NetworkError, so the test is failed afterwards as well.
globalThis.fetch = async (input, init) => {
  const { hostname, href } = new URL(input.url ?? input);
  if (hostname === '127.0.0.1') return realFetch(input, init);
  strays.push(href);
  throw new Error(`Unhandled request to ${href}`);
};

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(strays.splice(0), 'unhandled requests').toEqual([]);
});
