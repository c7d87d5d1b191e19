import type { Position } from 'geojson';
import { expectInReply } from '../../src/kit.js';

// Each character, less this, holds five bits of a number, and a sixth that says whether more follow.
const FIRST_CHARACTER = 63;
const MORE = 32;

/** Decodes Google's polyline format to GeoJSON positions. */
export function decodePolyline(encoded: string, precision: number): Position[] {
  let at = 0;

  function readStep(): number {
    let number = 0;
    let weight = 1;
    let chunk = MORE;
    while (chunk >= MORE) {
      chunk = encoded.charCodeAt(at++) - FIRST_CHARACTER;
      // Arithmetic, not bit shifts: at precision 7 a longitude outgrows 32 bits.
      number += (chunk & (MORE - 1)) * weight;
      weight *= MORE;
    }
    // The lowest bit is the sign.
    return (number & 1 ? -number - 1 : number) / 2;
  }

  const scale = 10 ** precision;
  const positions: Position[] = [];
  let lat = 0;
  let lon = 0;
  while (at < encoded.length) {
    lat += readStep();
    lon += readStep();
    positions.push([lon / scale, lat / scale]);
  }
  // Past the end, the text stopped in the middle of a point.
  expectInReply(at === encoded.length);
  return positions;
}
