import type { Failure } from '../../../src/kit.js';

export interface CellSummary {
  lengthInMeters: number;
  travelTimeInSeconds: number;
  trafficDelayInSeconds: number;
  /** Unless the time is `any`. */
  departureTime?: string;
  arrivalTime?: string;
}

export type MatrixCell =
  | { routeSummary: CellSummary; error?: undefined }
  | { routeSummary?: undefined; error: Failure };

/** `[origin][destination]`. */
export type Matrix = MatrixCell[][];

export interface MatrixReply {
  data: {
    originIndex: number;
    destinationIndex: number;
    routeSummary?: CellSummary;
    detailedError?: unknown;
  }[];
}

/** A point, and each place where it stands among the origins, or among the destinations. */
export interface End {
  lat: number;
  lon: number;
  /** The point as text. */
  id: string;
  indexes: number[];
}

/** All the cells from some origins to some destinations. */
export interface Tile {
  origins: End[];
  destinations: End[];
  /** It was too heavy to be answered at once, however small it is. */
  asJob?: boolean;
}

export const cellCount = ({ origins, destinations }: Tile): number => origins.length * destinations.length;
