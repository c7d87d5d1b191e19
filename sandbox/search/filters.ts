import { type Call, listParam, numberParam, parsePosition, refuseWithoutData } from '../call.js';
import type { LatLon } from '../data/format.js';
import { between, isInBox, metresBetween } from '../geo.js';
import { refuseUnless } from '../refusal.js';
import type { Entry } from './entry.js';

export type Filter = (entry: Entry) => boolean;

const INDEXES = {
  POI: 'poi',
  Street: 'str',
  Geography: 'geo',
  'Point Address': 'pad',
  'Address Range': 'addr',
  'Cross Street': 'xstr',
};

const WITHOUT_DATA = ['connectorSet', 'minPowerKW', 'maxPowerKW', 'fuelSet', 'vehicleTypeSet'];

export function readCentre(call: Call): LatLon | undefined {
  const lat = numberParam(call, 'lat', -90, 90);
  const lon = numberParam(call, 'lon', -180, 180);
  refuseUnless((lat === undefined) === (lon === undefined), "'lat' and 'lon' must be set together");
  return lat === undefined ? undefined : { lat, lon: lon! };
}

/** The point whose surroundings the results favour. */
export function readBias(call: Call): LatLon | undefined {
  const geobias = call.params.get('geobias');
  if (!geobias) return readCentre(call);
  const [, first, second = first] = /^(?:point|rectangle):([^,]*,[^,]*)(?:,(.*))?$/.exec(geobias) ?? [];
  return between(parsePosition(first), parsePosition(second), 0.5);
}

/** All that the parameters keep a search to. */
export function readFilter(call: Call): Filter {
  const {
    params,
    world: { gazetteer },
  } = call;
  refuseWithoutData(call, [...WITHOUT_DATA, ...gazetteer.lacks]);
  const filters: Filter[] = [];
  const keepTo = (name: string, valuesOf: (entry: Entry) => (string | number | undefined)[]) => {
    const wanted = listParam(call, name);
    if (wanted)
      filters.push((entry) =>
        valuesOf(entry).some((value) => value && wanted.includes(`${value}`.toLowerCase())),
      );
  };
  const countries = listParam(call, 'countrySet');
  if (countries)
    filters.push((entry) => countries.some((code) => gazetteer.isInCountry(entry, code.toUpperCase())));
  keepTo('idxSet', ({ type }) => [INDEXES[type]]);
  keepTo('entityTypeSet', ({ entityType }) => [entityType]);
  keepTo('categorySet', ({ categories = [] }) => categories.map(({ id }) => id));
  // Few places have a brand tag; most branches just bear the brand's name.
  keepTo('brandSet', ({ type, name, brands = [] }) => (type === 'POI' ? [...brands, name] : []));

  const centre = readCentre(call);
  const radius = numberParam(call, 'radius', 0, 1e9);
  if (centre && radius) filters.push(({ position }) => metresBetween(position, centre) <= radius);

  if (params.has('topLeft') || params.has('btmRight')) {
    const { lat: north, lon: west } = parsePosition(params.get('topLeft'));
    const { lat: south, lon: east } = parsePosition(params.get('btmRight'));
    filters.push(({ position }) => isInBox(position, { south, west, north, east }));
  }
  return (entry) => filters.every((filter) => filter(entry));
}
