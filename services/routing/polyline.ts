import type { Position } from 'geojson';

/** Decodes Google's polyline format to GeoJSON positions. */
export function decodePolyline(encoded: string, precision: number): Position[] {
  const scale = 10 ** precision;
  const positions: Position[] = [];
  let at = 0;
  // Arithmetic, not bit shifts: at precision 7 a longitude outgrows 32 bits.
  const nextDelta = () => {
    let chunk = encoded.charCodeAt(at++) - 63;
    const isNegative = chunk & 1;
    let size = (chunk & 31) >> 1;
    for (let weight = 16; chunk > 31; weight *= 32) {
      chunk = encoded.charCodeAt(at++) - 63;
      size += (chunk & 31) * weight;
    }
    return isNegative ? -1 - size : size;
  };
  for (let lat = 0, lon = 0; at < encoded.length;) {
    lat += nextDelta();
    lon += nextDelta();
    positions.push([lon / scale, lat / scale]);
  }
  // The text ended in the middle of a point.
  if (at > encoded.length) throw new TypeError();
  return positions;
}
