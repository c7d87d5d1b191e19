// Checks the user's places, and fills in what they lack.
import { dig } from '../call.js';
import type { LatLon } from '../data/format.js';
import type { Description } from '../world.js';
import { fillAddress } from './address.js';
import type { SandboxPlace } from './types.js';

export interface OwnPlace extends Description {
  id: string;
  position: LatLon;
}

const toDegrees = (value: unknown) => (typeof value === 'string' && value.trim() ? Number(value) : value);

function readPosition(value: unknown): LatLon | undefined {
  const given = typeof value === 'string' ? value.split(',') : value;
  const pair: unknown[] = Array.isArray(given)
    ? given
    : [dig(given, 'lat'), dig(given, 'lon') ?? dig(given, 'lng')];
  const [lat, lon] = pair.map(toDegrees);
  if (pair.length !== 2 || typeof lat !== 'number' || typeof lon !== 'number') return undefined;
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}

function readPlace(given: SandboxPlace, index: number): OwnPlace {
  // A copy as JSON, since that is how it comes back, and the caller may change the original.
  const { poi, address, position, id, ...others } = JSON.parse(JSON.stringify(given ?? {})) as SandboxPlace;
  const name = poi?.name ? String(poi.name) : '';
  const filled = fillAddress(typeof address === 'string' ? { freeformAddress: address } : (address ?? {}));
  const label = name || filled.freeformAddress;
  const refusal = (problem: string) =>
    new TypeError(`createSandbox: places[${index}]${label && ` (${label})`} ${problem}`);

  const point = readPosition(position);
  if (!point) {
    const got = position === undefined ? 'none' : JSON.stringify(position);
    throw refusal(`needs a position, such as [latitude, longitude] or { lat, lon }, and has ${got}`);
  }
  if (!label) throw refusal('needs a name in poi.name, or an address');
  return {
    ...others,
    id: String(id ?? `place-${index}`),
    position: point,
    poi: name ? { ...poi, name } : undefined,
    address: { ...filled, freeformAddress: filled.freeformAddress || name },
  };
}

export function readPlaces(places: readonly SandboxPlace[]): OwnPlace[] {
  if (!Array.isArray(places)) throw new TypeError('createSandbox: places must be an array');
  const read = Array.from(places, readPlace);
  const ids = new Set<string>();
  for (const { id } of read) {
    if (ids.has(id)) throw new TypeError(`createSandbox: two places have the id ${id}`);
    ids.add(id);
  }
  return read;
}
