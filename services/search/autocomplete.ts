import { defineService } from '../../src/client/define-service.js';
import { choices, integer, text } from '../../src/client/kinds.js';
import { local } from '../../src/client/option.js';
import { required } from '../../src/client/rules.js';
import { holding } from '../../src/transport/send.js';
import type { LatLon } from '../../src/values/point.js';
import { circle } from './options/area.js';
import { inLanguage } from './options/output.js';
import { queryPath } from './places.js';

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
  api: 'search',
  fields: {
    /** The text so far. */
    query: required(local(text)),
    ...inLanguage,
    /** How many suggestions to give. */
    limit: integer(1),
    ...circle,
    /** Keeps to these kinds of suggestion. */
    resultSet: choices(['category', 'brand']),
  },
  defaults: { language: 'en-US' },
  path: queryPath('autocomplete'),
  result: holding<AutocompleteReply>('results'),
});
