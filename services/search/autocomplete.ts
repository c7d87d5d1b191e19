import {
  choices,
  defineService,
  holding,
  integer,
  type LatLon,
  local,
  required,
  text,
} from '../../src/kit.js';
import { circle, radiusNeedsCenter } from './options/area.js';
import { inLanguage } from './options/output.js';
import { v4Habits } from './options/v4.js';
import { queryPath } from './places.js';
import { SEARCH } from './products.js';

export interface AutocompleteSegment {
  type: 'brand' | 'category' | 'plaintext';
  value: string;
  /** A category's id, for `categorySet`. */
  id?: string;
  matchedAlternativeName?: string;
  matches: { inputQuery: { offset: number; length: number }[] };
}

export interface AutocompleteReply {
  context: { inputQuery: string; geoBias?: { position: LatLon; radius?: number } };
  results: { segments: AutocompleteSegment[] }[];
}

/** Suggests brands and categories for unfinished text; for places, use `fuzzySearch`. The language defaults to en-US. */
export const autocomplete = defineService({
  name: 'autocomplete',
  product: SEARCH,
  fields: {
    /** The text so far. */
    query: required(local(text)),
    ...inLanguage,
    /** How many suggestions to return. */
    limit: integer(1),
    ...circle,
    /** Limits the results to these kinds of suggestion. */
    resultSet: choices(['category', 'brand']),
    ...v4Habits,
  },
  defaults: { language: 'en-US' },
  rules: [radiusNeedsCenter],
  main: 'query',
  path: queryPath('autocomplete'),
  result: holding<AutocompleteReply>('results'),
});
