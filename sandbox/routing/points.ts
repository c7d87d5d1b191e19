import type { LatLon, Mode } from '../data/format.js';
import { Refusal } from '../refusal.js';
import { type Node, snap } from './network.js';

export const toPoint = ({ lat, lon }: LatLon) => ({ latitude: lat, longitude: lon });

export const engineError = (code: string, reason: string): Refusal =>
  new Refusal(400, `Engine error while executing route request: ${code}: ${reason}`, code);

export function matchToMap(position: LatLon, mode: Mode, role: string): Node {
  const node = snap(position, mode);
  if (node) return node;
  throw engineError(
    'MAP_MATCHING_FAILURE',
    `${role} (${position.lat}, ${position.lon}) is far from any road of central Montevideo`,
  );
}
