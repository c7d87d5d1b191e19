import { CATEGORIES } from '../../sandbox/data/categories.js';
import { type City, type LatLon, pack, type PlaceRecord } from '../../sandbox/data/format.js';
import { boxAround, middleOf } from '../../sandbox/geo.js';
import type { Feature } from './features.js';

export const centreOf = ({ parts }: Feature): LatLon => middleOf(boxAround(parts.flat()));

function categoryOf(tags: Feature['tags']): number | undefined {
  const fitting = (wildcards: boolean) =>
    CATEGORIES.find((category) =>
      category.tags.some((tag) => {
        const [key, value] = tag.split('=') as [string, string];
        return wildcards && value === '*' ? tags[key] : tags[key]?.split(/; ?/).includes(value);
      }),
    );
  return (fitting(false) ?? fitting(true))?.id;
}

export function extractPlaces(features: Feature[]): PlaceRecord[] {
  return features.flatMap((feature) => {
    const { id, shape, tags } = feature;
    const category = tags.name && categoryOf(tags);
    if (!category) return [];
    const kinds = [tags.amenity, tags.shop, tags.leisure, tags.tourism, tags.office, tags.cuisine];
    return {
      id,
      name: tags.name!,
      at: pack(centreOf(feature)),
      category,
      kinds: kinds.filter((kind) => kind && kind !== 'yes').join(' '),
      prominence: (shape === 'area' ? 0.5 : 0) + (tags.wikipedia || tags.wikidata ? 0.5 : 0),
      street: tags['addr:street'],
      number: /\d+/.exec(tags['addr:housenumber'] ?? '')?.[0],
      postcode: tags['addr:postcode'],
      brand: tags.brand,
      phone: tags.phone,
      url: tags.website,
    };
  });
}

export function extractDoors(features: Feature[]): City['doors'] {
  const doors: City['doors'] = {};
  // Plain address points first: where a shop repeats a number, they are the surer source.
  const sorted = features.toSorted((a, b) => +!!a.tags.name - +!!b.tags.name);
  for (const feature of sorted) {
    const { 'addr:street': street, 'addr:housenumber': listed = '' } = feature.tags;
    const numbers = listed.split(/[,;]/).flatMap((part) => parseInt(part) || []);
    if (street && numbers.length)
      (doors[street] ??= []).push([...pack(centreOf(feature)), ...new Set(numbers)]);
  }
  return doors;
}
