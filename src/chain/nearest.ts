/** What other clients call an option, and what it may be here. */
const OTHER_NAMES: [RegExp, string[]][] = [
  [/^(address|q|text|input|search(text)?)$/, ['query']],
  [/^(proximity|near|location|position|focus|latlng)$/, ['center', 'position']],
  [/^(waypoints|stops|points|coordinates|destination)$/, ['locations', 'destinations']],
  [/^(bbox|bounds|viewbox)$/, ['boundingBox']],
  [/^(country|countries|countrycodes|region)$/, ['countrySet', 'countryCode']],
  [/^(lang|locale)$/, ['language']],
  [/^(mode|profile)$/, ['travelMode']],
  [/^(maxresults|size|count)$/, ['limit']],
  [/^(apikey|accesstoken)$/, ['key']],
  [/^departuretime$/, ['departAt']],
  [/^arrivaltime$/, ['arriveAt']],
];

/** Two names must have three quarters of their letters in common. A wrong hint is worse than none. */
const LEAST_LIKENESS = 0.75;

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
  const plain = name.toLowerCase().replace(/[_-]/g, '');
  const meant = OTHER_NAMES.find(([names]) => names.test(plain))?.[1].find((own) => candidates.includes(own));
  const likeness = (candidate: string) =>
    (2 * lettersInCommon(plain, candidate.toLowerCase())) / (plain.length + candidate.length);
  const [best] = candidates
    .filter((one) => likeness(one) >= LEAST_LIKENESS)
    .sort((a, b) => likeness(b) - likeness(a));
  return meant ?? best;
}

// Every row of a batch tends to have the same mistake.
let last: { name: string; known: object; nearest: string | undefined } | undefined;

/** The key of `known` that `name` was most likely meant for, if there is one. */
export function nearestKey(name: string, known: object): string | undefined {
  if (last?.name !== name || last.known !== known) {
    last = { name, known, nearest: findNearest(name, Object.keys(known)) };
  }
  return last.nearest;
}
