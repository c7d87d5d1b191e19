import { type BatchItem, type Place, toGeoJSON } from 'waychain';

export interface Line {
  /** As an editor counts it, blank lines included. */
  number: number;
  query: string;
}

export interface Row extends Line {
  place?: Place;
  /** Why there is no place, or why it is not the door that was asked for. */
  problem?: string;
}

export const readLines = (text: string): Line[] =>
  text
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line, index) => ({ number: index + 1, query: line.trim() }))
    .filter(({ query }) => query);

/** Lines that were cancelled give no row. */
export const toRows = (lines: Line[], results: BatchItem<Place | undefined>[]): Row[] =>
  lines.flatMap((line, index): Row | never[] => {
    const result = results[index];
    if (result?.error)
      return result.error.name === 'AbortError' ? [] : { ...line, problem: result.error.message };
    if (!result) return { ...line, problem: 'No such address was found.' };
    const isRough = result.type === 'Street' || result.type === 'Geography';
    return {
      ...line,
      place: result,
      problem: isRough ? `Placed roughly: only ${result.address.freeformAddress} was found.` : undefined,
    };
  });

export const rowsToGeoJSON = (rows: Row[]) =>
  toGeoJSON(rows.map(({ number, query, place }) => place && { line: number, query, ...place }));
