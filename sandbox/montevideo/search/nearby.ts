import type { LatLon } from '../../data/format.js';
import { metresBetween } from '../../geo.js';
import { notImplemented } from '../../refusal.js';
import type { Entry } from '../../search/entry.js';
import { nearestNodes } from '../roads/network.js';
import { districtAt, municipality } from './catalogue.js';
import { nearestDoors, streetsByName, toAddress } from './streets.js';

/** A street must be nearer than a door by this many metres to win, as doors stand back from it. */
const SETBACK = 40;

function nearestStreet(position: LatLon, radius: number, name?: string) {
  const wayAt = (node: ReturnType<typeof nearestNodes>[number]) =>
    [...node.leaving, ...node.arriving].find(({ way }) => way.name && (!name || way.name === name))?.way;
  const [node] = nearestNodes(position, 1, radius, (candidate) => !!wayAt(candidate));
  return node && { way: wayAt(node)!, position: node.position };
}

export function geographyAt(position: LatLon, types: string[]): Entry {
  if (types.includes('municipalitysubdivision')) return districtAt(position);
  if (types.includes('municipality')) return municipality;
  throw notImplemented('has no other geographies than Municipality and MunicipalitySubdivision');
}

export function addressesNear(position: LatLon, limit: number, radius: number): Entry[] {
  const entries = nearestDoors(position, limit, radius).map((door) =>
    toAddress(door.street, door.numbers[0]!, door.position),
  );
  const street = nearestStreet(position, radius);
  const away = (found?: { position: LatLon }) => (found ? metresBetween(found.position, position) : Infinity);
  if (street && away(street) + SETBACK < away(entries[0])) {
    entries.unshift({ ...streetsByName.get(street.way.name!)!, position: street.position });
  }
  return entries.slice(0, limit);
}

export const speedLimitAt = ({ position, street }: Entry): number | undefined =>
  nearestStreet(position, 2 * SETBACK, street)?.way.limit;
