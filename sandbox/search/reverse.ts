import {
  type Call,
  integerParam,
  isOn,
  listParam,
  numberParam,
  parsePosition,
  refuseWithoutData,
} from '../call.js';
import type { LatLon } from '../data/format.js';
import { metresBetween } from '../geo.js';
import { notImplemented } from '../refusal.js';
import { nearestNodes } from '../routing/network.js';
import { districtAt, municipality } from './catalogue.js';
import type { Entry } from './entry.js';
import { addressOf } from './results.js';
import { nearestCrossings, nearestDoors, streetsByName, toAddress } from './streets.js';

/** A street must be nearer than a door by this many metres to win, as doors stand back from it. */
const SETBACK = 40;

function readLookup(call: Call) {
  return {
    position: parsePosition(call.subject),
    limit: integerParam(call, 'limit', 1, 100) ?? 1,
    radius: numberParam(call, 'radius', 0, 1e9) ?? 10_000,
    startedAt: Date.now(),
  };
}

function replyWith(
  entries: Entry[],
  startedAt: number,
  extras: (entry: Entry) => { address?: object; matchType?: string },
) {
  const addresses = entries.map((entry) => {
    const { address, matchType } = extras(entry);
    return {
      address: { ...addressOf(entry), street: entry.street, ...address },
      position: `${entry.position.lat.toFixed(6)},${entry.position.lon.toFixed(6)}`,
      id: entry.id,
      entityType: entry.entityType,
      matchType,
    };
  });
  return { summary: { queryTime: Date.now() - startedAt, numResults: addresses.length }, addresses };
}

function nearestStreet(position: LatLon, radius: number, name?: string) {
  const wayAt = (node: ReturnType<typeof nearestNodes>[number]) =>
    [...node.leaving, ...node.arriving].find(({ way }) => way.name && (!name || way.name === name))?.way;
  const [node] = nearestNodes(position, 1, radius, (candidate) => !!wayAt(candidate));
  return node && { way: wayAt(node)!, position: node.position };
}

function geographyAt(position: LatLon, types: string[]): Entry {
  if (types.includes('municipalitysubdivision')) return districtAt(position);
  if (types.includes('municipality')) return municipality;
  throw notImplemented('has no other geographies than Municipality and MunicipalitySubdivision');
}

export function reverseGeocode(call: Call): object {
  refuseWithoutData(call, ['mapcodes', 'returnRoadClass', 'returnRoadUse', 'roadUse', 'filter', 'number']);
  const { position, limit, radius, startedAt } = readLookup(call);
  const entries = nearestDoors(position, limit, radius).map((door) =>
    toAddress(door.street, door.numbers[0]!, door.position),
  );
  const street = nearestStreet(position, radius);
  const away = (found?: { position: LatLon }) => (found ? metresBetween(found.position, position) : Infinity);
  if (street && away(street) + SETBACK < away(entries[0])) {
    entries.unshift({ ...streetsByName.get(street.way.name!)!, position: street.position });
  }

  const types = listParam(call, 'entityType');
  const found = types && entries.length ? [geographyAt(position, types)] : entries.slice(0, limit);
  return replyWith(found, startedAt, (entry) => {
    const limitHere =
      isOn(call, 'returnSpeedLimit') && nearestStreet(entry.position, 2 * SETBACK, entry.street)?.way.limit;
    return {
      address: entry.street
        ? {
            streetNameAndNumber: entry.name,
            routeNumbers: [],
            speedLimit: limitHere ? `${limitHere.toFixed(2)}KPH` : undefined,
          }
        : {},
      matchType:
        isOn(call, 'returnMatchType') && entry.street
          ? entry.number
            ? 'AddressPoint'
            : 'Street'
          : undefined,
    };
  });
}

export function crossStreet(call: Call): object {
  const { position, limit, radius, startedAt } = readLookup(call);
  return replyWith(nearestCrossings(position, limit, radius), startedAt, (entry) => ({
    address: { crossStreet: entry.crossStreet },
  }));
}
