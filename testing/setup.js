import fc from 'fast-check';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { afterEach, beforeEach, expect, vi } from 'vitest';

const seed = Number(process.env.TEST_SEED ?? 20_261_220);
/** Puts every jitter at one extreme. */
const fixedRandom = process.env.TEST_RANDOM;

fc.configureGlobal({ seed, numRuns: 300 });

// Anew for each test, so that it does not matter which ran before it.
beforeEach(() => {
  const generator = mersenne(seed);
  Math.random = fixedRandom ? () => Number(fixedRandom) : () => uniformFloat64(generator);
});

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
