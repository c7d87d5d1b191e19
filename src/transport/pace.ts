// How far apart a lane's requests leave after a refusal. Times are in ms.

/** TomTom's usual limit a second, and so the least that the first guess allows. */
const USUAL_RATE = 5;
/** A little over a second, as requests that leave evenly do not arrive evenly. */
const SAFE_SECOND = 1035;
const LONGEST_GAP = 2000;
/** After this long without a refusal, the gap has shrunk to nothing. */
const RECOVERY = 15_000;
/** The pace was nearly right if requests passed at it, and far off if next to none did. */
const SLOWDOWN = { nearlyRight: 1.05, farOff: 1.4 };

export interface Pace {
  /** When the first refusal came. */
  beganAt: number;
  /** How many requests passed in the second before it, which is the best guess at the limit. */
  burst: number;
  /** What later refusals and recoveries have made of that guess's gap. */
  stretch: number;
  slowedAt: number;
  passesSinceSlowed: number;
  /** Nothing leaves before this. */
  resumeAt: number;
}

const guessedGap = ({ burst }: Pace) => SAFE_SECOND / Math.max(burst, USUAL_RATE);

/** The gap hardly shrinks at first, so that most time is spent near the pace that last worked. */
export function gapAt(pace: Pace, time: number): number {
  const recovered = Math.max(0, time - pace.resumeAt) / RECOVERY;
  return guessedGap(pace) * pace.stretch * Math.max(0, 1 - recovered ** 4);
}

export function slowedDown(pace: Pace, time: number): Pace {
  const factor = pace.passesSinceSlowed > 1 ? SLOWDOWN.nearlyRight : SLOWDOWN.farOff;
  const gap = Math.min(gapAt(pace, time) * factor, LONGEST_GAP);
  const resumeAt = Math.max(pace.resumeAt, time + gap);
  return { ...pace, stretch: gap / guessedGap(pace), slowedAt: time, passesSinceSlowed: 0, resumeAt };
}
