import {
  metres,
  sent,
  type Box,
  type BoxInput,
  countries,
  type Draft,
  formatList,
  needs,
  type Numeric,
  type Option,
  option,
  point,
  readBox,
  splitBox,
  toNumber,
  uniqueBy,
} from '../../../src/kit.js';
import { toPlaces } from '../places.js';
import type { Places } from '../types.js';
import { v4Habits } from './v4.js';

const MAX_LIMIT = 100;
const DEFAULT_LIMIT = 10;

function sendBox(draft: Draft, box: Box) {
  const halves = splitBox(box).map(([west, south, east, north]) => ({
    topLeft: formatList([north, west]),
    btmRight: formatList([south, east]),
  }));
  draft.variants = halves.map((query) => ({ query }));
  if (halves.length === 1) return;

  const { ofs: offset = 0, limit = DEFAULT_LIMIT } = draft.query as { ofs?: number; limit?: number };
  const end = offset + limit;
  draft.merge = (pages: Places[]) => mergeByScore(pages, offset, end);
  if (!offset) return;
  // A later page of the merged list can draw on anything before its end, in either half.
  draft.variants = [];
  for (let ofs = 0; ofs < end; ofs += MAX_LIMIT) {
    const page = { ofs, limit: Math.min(MAX_LIMIT, end - ofs) };
    for (const half of halves) draft.variants.push({ query: { ...half, ...page } });
  }
}

function mergeByScore(pages: Places[], offset: number, end: number): Places {
  const [{ summary }, { summary: other }] = pages as [Places, Places];
  const ranked = pages.flat().sort((a, b) => b.score - a.score);
  // A place on the antimeridian itself is in both halves.
  const results = uniqueBy(ranked, ({ id }) => id).slice(offset, end);
  const totalResults = summary.totalResults + other.totalResults;
  return toPlaces({ results, summary: { ...summary, offset, numResults: results.length, totalResults } });
}

// Programs for v4 give `lat` and `lon` in its place.
export const center: typeof point = {
  ...sent(point, ({ query }, position) => Object.assign(query, position)),
  parts: ['lat', 'lon'],
};

// A slider at rest gives 0.
const radius: Option<Numeric, number> = { ...metres(), isUnsetBy: (value) => toNumber(value) === 0 };

export const country = {
  /** Limits the results to these countries: ISO 3166 codes of two or three letters. */
  countrySet: countries,
};

export const circle = {
  /** Favours results near this point. With `radius`, it limits them to that circle. */
  center,
  /** Limits the results to this many metres around `center`. 0 means no limit. */
  radius,
  ...country,
};

export const radiusNeedsCenter = needs<typeof circle>('radius', 'center');

/** Comes after `paging`, whose values a box across the antimeridian reads. */
export const area = {
  ...circle,
  /** Limits the results to this box. One across the antimeridian becomes two searches, merged by score. */
  boundingBox: option<BoxInput, Box>(readBox, sendBox),
  ...v4Habits,
};
