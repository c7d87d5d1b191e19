import {
  type Call,
  integerParam,
  isOn,
  listParam,
  numberParam,
  parsePosition,
  refuseWithoutData,
} from '../call.js';
import type { Entry } from './entry.js';

function readLookup(call: Call) {
  return {
    position: parsePosition(call.subject),
    limit: integerParam(call, 'limit', 1, 100) ?? 1,
    radius: numberParam(call, 'radius', 0, 1e9) ?? 10_000,
    startedAt: Date.now(),
  };
}

function replyWith(
  { world }: Call,
  entries: Entry[],
  startedAt: number,
  extras: (entry: Entry) => { address?: object; matchType?: string },
) {
  if (!entries.length) world.onMiss?.();
  const addresses = entries.map((entry) => {
    const { address, matchType } = extras(entry);
    return {
      address: { ...world.gazetteer.describe(entry).address, street: entry.street, ...address },
      position: `${entry.position.lat.toFixed(6)},${entry.position.lon.toFixed(6)}`,
      id: entry.id,
      entityType: entry.entityType,
      matchType,
    };
  });
  return { summary: { queryTime: Date.now() - startedAt, numResults: addresses.length }, addresses };
}

export function reverseGeocode(call: Call): object {
  refuseWithoutData(call, ['mapcodes', 'returnRoadClass', 'returnRoadUse', 'roadUse', 'filter', 'number']);
  const { position, limit, radius, startedAt } = readLookup(call);
  const { gazetteer } = call.world;
  const entries = gazetteer.addressesNear(position, limit, radius);
  const types = listParam(call, 'entityType');
  const found = types && entries.length ? (gazetteer.geographyAt(position, types) ?? []) : entries;
  return replyWith(call, [found].flat(), startedAt, (entry) => {
    const limitHere = isOn(call, 'returnSpeedLimit') && gazetteer.speedLimitAt?.(entry);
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
  return replyWith(call, call.world.gazetteer.crossingsNear(position, limit, radius), startedAt, (entry) => ({
    address: { crossStreet: entry.crossStreet },
  }));
}
