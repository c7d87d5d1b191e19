import type { Category } from '../data/categories.js';
import type { LatLon } from '../data/format.js';
import type { Box } from '../geo.js';

/** Anything that a search can find. */
export interface Entry {
  type: 'POI' | 'Street' | 'Geography' | 'Point Address' | 'Address Range' | 'Cross Street';
  id: string;
  name: string;
  position: LatLon;
  street?: string;
  number?: string;
  /** Of a crossing: the other street. */
  crossStreet?: string;
  entityType?: 'Municipality' | 'MunicipalitySubdivision' | 'PostalCodeArea';
  box?: Box;
  /** Of a point of interest: its own category, and then that one's parent. */
  categories?: Category[];
  brands?: string[];
  /** From 0 to 1: landmarks beat their namesakes. */
  prominence?: number;
}

export interface Hit {
  entry: Entry;
  score: number;
  /** From 0 to 1. */
  confidence: number;
}

export interface Matching {
  /** The most typos in a word. */
  typos: number;
  /** Whether the last word may be unfinished. */
  typeahead: boolean;
  /** Whether only words for a kind of place count. */
  isByKind?: boolean;
}

export type Finder = (query: string, matching: Matching) => Hit[];

export const everyOne = (entries: Entry[]): Hit[] =>
  entries.map((entry) => ({ entry, score: 1, confidence: 1 }));
