// Format 1 of a journal's entries, which every later release must read. Any change needs a new format number.
// There is an entry for each different item, or for each cell of a matrix:
//   key:    waychain-1-6cce399c75880b85                  the format, and a hash of the request
//   value:  9cad34a83875e4d5 {"row":[…],"summary":{…}}   a checksum, and JSON
// `row` is the result or `{ error }`, and is absent if nothing was found.
import type { Known } from './work.js';

const KEY_PREFIX = 'waychain-1-';
const DIGEST_LENGTH = 16;

/** By halves, as engines are slow to write a number of all 32 bits. */
const toHex = (word: number) => halfToHex(word >>> 16) + halfToHex(word & 0xffff);
const halfToHex = (half: number) => (half + 0x10000).toString(16).slice(1);

/** 64 bits of two multiplying hashes. It tells texts apart, and is not meant to resist an attacker. */
function digest(...texts: string[]): string {
  let high = 0x811c9dc5 | 0;
  let low = 0x01000193;
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      high = Math.imul(high ^ code, 0x9e3779b1);
      high ^= high >>> 15;
      low = Math.imul(low ^ code, 0x85ebca6b);
      low ^= low >>> 13;
    }
  }
  return toHex(high) + toHex(low);
}

/** Short and plain, so that it also serves as a file's name. */
export const entryKey = (identity: string): string => KEY_PREFIX + digest(identity);

/** A search's `summary` is not enumerable, so it is stored beside the row. */
export function rowToJson(row: unknown): string {
  const summary = Array.isArray(row) ? (row as { summary?: unknown }).summary : undefined;
  return JSON.stringify({ row, summary });
}

/** The checksum covers the identity too, so an entry under another's key counts as damaged. */
export const entryValue = (identity: string, json: string): string => `${digest(json, identity)} ${json}`;

/** Gives nothing for an entry that is absent or damaged. */
export function readEntry(identity: string, value: unknown): Known | undefined {
  if (typeof value !== 'string') return undefined;
  const json = value.slice(DIGEST_LENGTH + 1);
  if (value !== entryValue(identity, json)) return undefined;
  const { row, summary } = JSON.parse(json) as { row?: unknown; summary?: unknown };
  if (summary !== undefined) {
    Object.defineProperty(row, 'summary', { value: summary, writable: true, configurable: true });
  }
  return { row };
}
