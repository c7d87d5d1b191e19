import type { Position } from 'geojson';
import { expectInReply } from '../../src/kit.js';

// Each character, less this, holds five bits of a number, and a sixth that says whether more follow.
const FIRST_CHARACTER = 63;
const MORE = 32;

/** The signed whole numbers of the text. */
function readSteps(encoded: string): Float64Array {
  const steps = new Float64Array(encoded.length);
  let count = 0;
  let number = 0;
  let weight = 1;
  for (let at = 0; at < encoded.length; at++) {
    const chunk = encoded.charCodeAt(at) - FIRST_CHARACTER;
    // Arithmetic, not bit shifts: at precision 7 a longitude outgrows 32 bits.
    number += (chunk & (MORE - 1)) * weight;
    weight *= MORE;
    if (chunk >= MORE) continue;
    // The lowest bit is the sign.
    steps[count++] = (number & 1 ? -number - 1 : number) / 2;
    number = 0;
    weight = 1;
  }
  expectInReply(weight === 1 && count % 2 === 0);
  return steps.subarray(0, count);
}

/** Decodes Google's polyline format to GeoJSON positions. */
export function decodePolyline(encoded: string, precision: number): Position[] {
  const steps = readSteps(encoded);
  const scale = 10 ** precision;
  const positions: Position[] = [];
  let lat = 0;
  let lon = 0;
  for (let at = 0; at < steps.length; at += 2) {
    lat += steps[at]!;
    lon += steps[at + 1]!;
    positions.push([lon / scale, lat / scale]);
  }
  return positions;
}
