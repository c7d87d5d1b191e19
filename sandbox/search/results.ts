import type { Call } from '../call.js';
import type { Entry } from './entry.js';

/** Degrees around a point that its viewport shows. */
const MARGIN = 0.001;

/** What the entry tells of a point of interest. */
function poiOf({ categories = [], brands = [] }: Entry, { params, world }: Call) {
  const names = [...new Set(categories)].map(({ name }) => name.toLowerCase());
  const code = categories[1]?.name.replace('é', 'e').replace(/\W+/g, '_').toUpperCase();
  const { timeZone } = world;
  return {
    brands: brands.length ? brands.map((name) => ({ name })) : undefined,
    categorySet: categories.slice(0, 1).map(({ id }) => ({ id })),
    categories: names,
    classifications: code ? [{ code, names: names.map((name) => ({ nameLocale: 'en-US', name })) }] : [],
    timeZone: timeZone && params.has('timeZone') ? { ianaId: timeZone } : undefined,
  };
}

export function resultOf(entry: Entry, score: number, call: Call) {
  const { type, id, entityType, position } = entry;
  const { poi, ...described } = call.world.gazetteer.describe(entry);
  const near = (degrees: number, side: number) => +(degrees + side * MARGIN).toFixed(5);
  const { south, west, north, east } = entry.box ?? {
    south: near(position.lat, -1),
    west: near(position.lon, -1),
    north: near(position.lat, 1),
    east: near(position.lon, 1),
  };
  return {
    type,
    id,
    entityType,
    position,
    viewport: { topLeftPoint: { lat: north, lon: west }, btmRightPoint: { lat: south, lon: east } },
    score: +score.toFixed(6),
    ...described,
    poi: poi && { ...poiOf(entry, call), ...poi },
  };
}
