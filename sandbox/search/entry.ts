import type { LatLon, PlaceRecord } from '../data/format.js';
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
  entityType?: 'Municipality' | 'MunicipalitySubdivision';
  box?: Box;
  place?: PlaceRecord;
}

export interface Hit {
  entry: Entry;
  score: number;
  /** From 0 to 1. */
  confidence: number;
}

export const everyOne = (entries: Entry[]): Hit[] =>
  entries.map((entry) => ({ entry, score: 1, confidence: 1 }));
