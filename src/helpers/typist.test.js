import { beforeEach, expect, test } from 'vitest';
import { fakeApi, pause, settle, useFakeClock } from '../../testing/fake-api.js';
import { keyGaps, TYPED_ADDRESS, TYPISTS } from '../../testing/typists.ts';

beforeEach(useFakeClock);

/** Gives the requests that the texts cost, and the ms from the last of them to its request. */
async function enter(texts, gaps, options) {
  const { tomtom, requests } = fakeApi();
  const suggest = tomtom.typeahead(tomtom.fuzzySearch(), options);
  let answer;
  for (const [at, text] of texts.entries()) {
    await settle(pause(gaps[at]));
    answer = suggest(text);
  }
  const lastKeyAt = Date.now();
  await settle(answer);
  return { requests: requests.length, wait: requests.at(-1).at - lastKeyAt };
}

const KEY_BY_KEY = Array.from(TYPED_ADDRESS, (_, at) => TYPED_ADDRESS.slice(0, at + 1));
const steadily = (gap) => KEY_BY_KEY.map(() => gap);

test.each(Object.entries(TYPISTS))(
  'a %s typist spends at most 3.5 requests on an address',
  async (_, usual) => {
    let requests = 0;
    for (let seed = 1; seed <= 10; seed++)
      requests += (await enter(KEY_BY_KEY, keyGaps(usual, seed))).requests;
    expect(requests / 10).toBeLessThanOrEqual(3.5);
  },
);

test.each([
  [50, 200],
  [200, 420],
  [600, 700],
])('with %i ms between keys, the wait is %i ms', async (gap, wait) => {
  expect(await enter(KEY_BY_KEY, steadily(gap))).toEqual({ requests: 1, wait });
});

test('a stop to think does not count as slow typing', async () => {
  expect((await enter(['a', 'ab', 'abc', 'abcd', 'abcde'], [0, 100, 5000, 5000, 100])).wait).toBe(210);
});

test.each([[['12 Alder Way']], [['a', 'ab', 'ab, Leeds']], [['abc', 'xyz']]])(
  '%j ends in a paste, which waits 200 ms',
  async (texts) => {
    expect((await enter(texts, steadily(300))).wait).toBe(200);
  },
);

test('a delay that is set is kept to', async () => {
  expect((await enter(KEY_BY_KEY, steadily(300), { delay: 50 })).wait).toBe(50);
});
