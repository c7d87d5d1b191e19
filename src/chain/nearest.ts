/** The candidate with the largest share of letters in common with `name`, in order. */
export function nearest(name: string, candidates: string[]): string | undefined {
  const likeness = (candidate: string) => {
    // One row of the longest-common-subsequence table.
    let row: number[] = [];
    for (const letter of name.toLowerCase()) {
      let best = 0;
      row = Array.from(
        candidate.toLowerCase(),
        (other, i) => (best = Math.max(best, row[i] ?? 0, letter === other ? (row[i - 1] ?? 0) + 1 : 0)),
      );
    }
    return row.pop()! / (name.length + candidate.length);
  };
  return candidates.sort((a, b) => likeness(b) - likeness(a))[0];
}
