import type { LatLon, Mode } from '../data/format.js';
import { Refusal } from '../refusal.js';
import type { World } from '../world.js';

export const toPoint = ({ lat, lon }: LatLon) => ({ latitude: lat, longitude: lon });

export const engineError = (code: string, reason: string): Refusal =>
  new Refusal(400, `Engine error while executing route request: ${code}: ${reason}`, code);

export const OFF_THE_MAP = 'is far from any road of central Montevideo';

export function matchToMap(world: World, position: LatLon, mode: Mode, role: string): LatLon {
  const matched = world.roads.match(position, mode);
  if (matched) return matched;
  world.onMiss?.();
  throw engineError('MAP_MATCHING_FAILURE', `${role} (${position.lat}, ${position.lon}) ${OFF_THE_MAP}`);
}
