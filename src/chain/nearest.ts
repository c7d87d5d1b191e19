/** The length of the longest common subsequence. */
function lettersInCommon(first: string, second: string): number {
  let above: number[] = [];
  for (const letter of first) {
    const row = [0];
    for (let at = 0; at < second.length; at++) {
      const withLetter = letter === second[at] ? (above[at] ?? 0) + 1 : 0;
      row.push(Math.max(withLetter, row[at]!, above[at + 1] ?? 0));
    }
    above = row;
  }
  return above.at(-1) ?? 0;
}

function findNearest(name: string, candidates: string[]): string | undefined {
  let best: string | undefined;
  let bestLikeness = -1;
  for (const candidate of candidates) {
    const inCommon = lettersInCommon(name.toLowerCase(), candidate.toLowerCase());
    const likeness = inCommon / (name.length + candidate.length);
    if (likeness <= bestLikeness) continue;
    best = candidate;
    bestLikeness = likeness;
  }
  return best;
}

// Every row of a batch tends to have the same mistake.
let last: { name: string; known: object; nearest: string | undefined } | undefined;

/** The key of `known` with the largest share of letters in common with `name`, in order. */
export function nearestKey(name: string, known: object): string | undefined {
  if (last?.name !== name || last.known !== known) {
    last = { name, known, nearest: findNearest(name, Object.keys(known)) };
  }
  return last.nearest;
}
