import { demand, expectResult } from '../../src/kit.js';

export type MatchQuality = 'exact' | 'interpolated' | 'street' | 'area' | 'doubtful' | 'none';

/** A result of any search, a row of a batch, or nothing. */
interface Match {
  type?: string;
  matchConfidence?: { score: number };
  address?: object;
  error?: unknown;
}

/** TomTom names no limit. This one is a judgement, on the side of a second look. */
const LEAST_CONFIDENCE = 0.8;

/** By the `type` of classic search, and of Places Search. */
const QUALITIES: Record<string, MatchQuality> = {
  'Point Address': 'exact',
  POI: 'exact',
  'Address Range': 'interpolated',
  Street: 'street',
  'Cross Street': 'street',
  Geography: 'area',
  'Extended Postal Point': 'area',
  address: 'exact',
  poi: 'exact',
  street: 'street',
  intersection: 'street',
  area: 'area',
};

/** How closely a result's position marks the address. A list of results is judged by its first. */
export function matchQuality(row: Match | readonly Match[] | null | undefined): MatchQuality {
  expectResult(row, 'row');
  const match = (Array.isArray(row) ? row[0] : row) as Match | null | undefined;
  if (!match || match.error) return 'none';
  demand(
    typeof match === 'object' && !Array.isArray(match),
    'row',
    'must be a result, or one row of a batch',
  );
  const { type = '', matchConfidence } = match;
  const isDoubtful = !Object.hasOwn(QUALITIES, type) || (matchConfidence?.score ?? 1) < LEAST_CONFIDENCE;
  return isDoubtful ? 'doubtful' : QUALITIES[type]!;
}
