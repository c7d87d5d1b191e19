import { now } from '../transport/clock.js';

const SHORTEST_WAIT = 200;
const LONGEST_WAIT = 700;
/** Few gaps between a person's keys are more than twice their usual one. */
const WAIT_IN_GAPS = 2.1;
/** A gap longer than this is a stop to read or think, and says nothing of the typing. */
const LONGEST_GAP = 1500;
const GAPS_KEPT = 15;
/** Until there is more to go by, a slow typist is assumed: a late answer costs less than a wasted request. */
const ASSUMED_GAP = 330;

/** How many characters `text` has that were not there `before`, if one stretch was replaced. */
function countInserted(before: string, text: string): number {
  const shared = Math.min(before.length, text.length);
  let start = 0;
  while (start < shared && before[start] === text[start]) start++;
  let end = 0;
  while (end < shared - start && before[before.length - 1 - end] === text[text.length - 1 - end]) end++;
  return Array.from(text.slice(start, text.length - end)).length;
}

/** Learns how fast somebody types, to tell when they have stopped. */
export class Typist {
  #text = '';
  #lastKeyAt = -Infinity;
  #gaps = [ASSUMED_GAP];

  /** Takes the text as it is now, and gives the ms to wait before searching for it. */
  waitAfter(text: string): number {
    const isKey = text !== this.#text && countInserted(this.#text, text) <= 1;
    this.#text = text;
    if (!isKey) return SHORTEST_WAIT;

    const gap = now() - this.#lastKeyAt;
    this.#lastKeyAt = now();
    if (gap < LONGEST_GAP) this.#gaps = [...this.#gaps, gap].slice(-GAPS_KEPT);
    const usualGap = [...this.#gaps].sort((a, b) => a - b)[Math.floor(this.#gaps.length / 2)]!;
    return Math.min(Math.max(usualGap * WAIT_IN_GAPS, SHORTEST_WAIT), LONGEST_WAIT);
  }
}
