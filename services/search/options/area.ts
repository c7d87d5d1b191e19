import { countries, flag, metres, point } from '../../../src/client/kinds.js';
import { type Draft, local, option, sent } from '../../../src/client/option.js';
import { formatList } from '../../../src/client/plan.js';
import { needs } from '../../../src/client/rules.js';
import { type Box, type BoxInput, readBox, splitBox } from '../../../src/values/box.js';
import { uniqueBy } from '../../../src/values/unique.js';
import { toPlaces } from '../places.js';
import type { Places } from '../types.js';

const MAX_LIMIT = 100;

function sendBox(draft: Draft, box: Box) {
  const halves = splitBox(box).map(([west, south, east, north]) => ({
    topLeft: formatList([north, west]),
    btmRight: formatList([south, east]),
  }));
  draft.variants = halves;
  if (!halves[1]) return;

  const { ofs: offset = 0, limit = 10 } = draft.query as { ofs?: number; limit?: number };
  const end = offset + limit;
  if (offset) {
    // A later page of the merged list can draw on anything before its end, in either half.
    draft.variants = [];
    for (let ofs = 0; ofs < end; ofs += MAX_LIMIT) {
      for (const half of halves) draft.variants.push({ ...half, ofs, limit: Math.min(MAX_LIMIT, end - ofs) });
    }
  }
  draft.merge = (pages: Places[]) => {
    const [{ summary }, { summary: other }] = pages as [Places, Places];
    // A place on the antimeridian itself is in both halves.
    const ranked = pages.flat().sort((a, b) => b.score - a.score);
    const results = uniqueBy(ranked, ({ id }) => id).slice(offset, end);
    const totalResults = summary.totalResults + other.totalResults;
    return toPlaces({ results, summary: { ...summary, offset, numResults: results.length, totalResults } });
  };
}

export const center = sent(point, ({ query }, position) => Object.assign(query, position));

export const country = {
  /** Keeps to these countries: ISO 3166 codes of two or three letters. */
  countrySet: countries,
};

export const circle = {
  /** Favours results near this point. With `radius`, keeps to that circle. */
  center,
  /** Metres around `center` to keep to. */
  radius: needs(metres(), 'center'),
  ...country,
};

/** Comes after `paging`, whose values a box across the antimeridian reads. */
export const area = {
  ...circle,
  /** Keeps to this box. One across the antimeridian becomes two searches, merged by score. */
  boundingBox: option<BoxInput, Box>(readBox, sendBox),
  /** @deprecated Has no effect: a box across the antimeridian is always split. */
  unwrapBbox: local(flag),
};
