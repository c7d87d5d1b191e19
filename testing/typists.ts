import fc from 'fast-check';

/** The usual milliseconds between two keys. */
export const TYPISTS = { quick: 120, ordinary: 210, slow: 330 };
export const TYPED_ADDRESS = '14 Harbour Lane,';

/** The ms before each key of the address. They are log-normal about `usual`, as people's are. */
export function keyGaps(usual: number, seed: number): number[] {
  const share = fc.noBias(fc.integer({ min: 1, max: 9999 })).map((count) => count / 10_000);
  return fc.sample(fc.tuple(share, share), { seed, numRuns: TYPED_ADDRESS.length }).map(([size, angle]) => {
    const normal = Math.sqrt(-2 * Math.log(size)) * Math.cos(2 * Math.PI * angle);
    return Math.round(usual * Math.exp(0.45 * normal));
  });
}
