// Where a route passes a place twice, one fix cannot tell which pass the driver is on. So each pass stays a candidate,
// with the cost of the cheapest drive that leads to it. Only new ground adds to that, so standing still costs nothing.

/** What a metre weighs: off the route, ahead of the furthest point so far, and behind it. */
const WEIGHT = { off: 0.5, ahead: 0.1, behind: 0.3 };
/** A longer step is a gap in the fixes, or a short cut. Its further metres weigh next to nothing. */
const LONGEST_STEP = { ahead: 200, behind: 100 };
const SHARE_BEYOND = 0.01;
/** Less than this is rounding. */
const TIE = 0.001;

export interface Candidate {
  /** The furthest point of that drive, in metres from `travelledInMeters`. */
  furthest: number;
  cost: number;
}

interface Before {
  travelledInMeters: number;
  candidates?: Candidate[];
}

const costOfStep = (metres: number, way: 'ahead' | 'behind') =>
  WEIGHT[way] * Math.min(metres, LONGEST_STEP[way] + metres * SHARE_BEYOND);

const cheapest = <Item extends { score: number }>(items: Item[]): Item =>
  items.reduce((best, item) => (item.score < best.score - TIE ? item : best));

/** A drive, continued to this point. Falling back a little counts only for as long as it lasts. */
function extend({ furthest, cost }: Candidate, travelled: number) {
  const back = furthest - travelled;
  const score = cost + costOfStep(Math.abs(back), back > 0 ? 'behind' : 'ahead');
  const isLagging = back > 0 && back < LONGEST_STEP.behind;
  return isLagging ? { furthest, cost, score } : { furthest: travelled, cost: score, score };
}

/** Picks the likeliest pass, and gives what to remember of them all. */
export function follow<Pass extends { travelled: number; off: number }>(
  passes: Pass[],
  before?: Before | null,
) {
  const drives = passes.map((pass) => {
    const { travelled, off } = pass;
    // With nothing before, the driver is at the start, or else may be anywhere.
    const earlier = before
      ? (before.candidates ?? [{ furthest: 0, cost: 0 }]).map(({ furthest, cost }) => ({
          furthest: furthest + before.travelledInMeters,
          cost,
        }))
      : [{ furthest: travelled, cost: WEIGHT.ahead * Math.min(travelled, LONGEST_STEP.ahead) }];
    const drive = cheapest(earlier.map((candidate) => extend(candidate, travelled)));
    return { ...drive, pass, score: drive.score + off * WEIGHT.off };
  });
  const best = cheapest(drives);
  const candidates = drives.map(({ furthest, cost }) => ({
    furthest: furthest - best.pass.travelled,
    cost: cost - best.cost,
  }));
  return { pass: best.pass, candidates };
}
