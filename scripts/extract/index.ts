import { type City, pack } from '../../sandbox/data/format.js';
import { write } from '../build/files.js';
import { extractBasemap } from './basemap.js';
import { type Feature, readFeatures } from './features.js';
import { centreOf, extractDoors, extractPlaces } from './places.js';
import { extractRoads } from './roads.js';

const toNamedPoint = (feature: Feature) => ({ name: feature.tags.name!, at: pack(centreOf(feature)) });

/** Writes the sandbox's city and the demo's map, from the OpenStreetMap tiles of a pinned package. */
export function extractMapData(): void {
  const features = readFeatures();
  const city: City = {
    ...toNamedPoint(features.find(({ tags }) => tags.place === 'city')!),
    districts: features
      .filter(({ tags }) => /^(suburb|neighbourhood)$/.test(tags.place ?? ''))
      .map(toNamedPoint),
    places: extractPlaces(features),
    doors: extractDoors(features),
    ...extractRoads(features),
  };
  // As text, because engines parse JSON much faster than a literal.
  write(
    'sandbox/data/generated/city.ts',
    `import type { City } from '../format.js';
/*! Map data © OpenStreetMap contributors, under the ODbL: https://www.openstreetmap.org/copyright */
export const city: City = JSON.parse(${JSON.stringify(JSON.stringify(city))});
`,
  );
  write('demo/generated/basemap.json', JSON.stringify(extractBasemap(features)));
}
