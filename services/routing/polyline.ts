import type { Position } from 'geojson';

/** Decodes Google's polyline format to GeoJSON positions. */
export function decodePolyline(encoded: string, precision: number): Position[] {
  const scale = 10 ** precision;
  const positions: Position[] = [];
  let [lat, lon, code, weight, isLon] = [0, 0, 0, 1, false];
  for (let at = 0; at < encoded.length; at++) {
    const chunk = encoded.charCodeAt(at) - 63;
    // Arithmetic, not bit shifts: at precision 7 a longitude outgrows 32 bits.
    code += (chunk & 31) * weight;
    weight *= 32;
    if (chunk > 31) continue;
    const delta = (code & 1 ? -code - 1 : code) / 2;
    if (isLon) positions.push([(lon += delta) / scale, lat / scale]);
    else lat += delta;
    isLon = !isLon;
    code = 0;
    weight = 1;
  }
  // The text ended in the middle of a point.
  if (isLon || weight > 1) throw new TypeError();
  return positions;
}
