import concaveman from 'concaveman';
import type { Basemap, Shape } from '../../demo/map/basemap-format.js';
import type { LatLon } from '../../sandbox/data/format.js';
import { EXTENT, type Feature } from './features.js';
import { centreOf } from './places.js';
import { isRoad } from './roads.js';

/** The longitude of the bay, which parts the city's two shores. */
const BAY = -56.235;

const toShape = (points: LatLon[]): Shape => points.map(({ lat, lon }) => [+lat.toFixed(5), +lon.toFixed(5)]);

function coverOf(tags: Feature['tags']): keyof Basemap['areas'] | undefined {
  if (tags.building) return 'buildings';
  if (tags.natural === 'water') return 'water';
  if (/^(sand|beach)$/.test(tags.natural ?? '')) return 'sand';
  const isGreen =
    /^(park|garden|golf_course|pitch|recreation_ground|playground)$/.test(tags.leisure ?? '') ||
    /^(grass|recreation_ground|forest|meadow|cemetery)$/.test(tags.landuse ?? '');
  return isGreen ? 'parks' : undefined;
}

function rankOf(highway: string): Basemap['roads'][number]['rank'] {
  if (/^(primary|trunk|motorway)/.test(highway)) return 'main';
  if (highway.startsWith('secondary')) return 'avenue';
  if (/^(tertiary|residential|unclassified|living_street)/.test(highway)) return 'street';
  return 'path';
}

/** OpenStreetMap cuts a street into ways that are too short to write its name on. */
function joinRoads(roads: Basemap['roads']): Basemap['roads'] {
  const keyOf = ({ name, rank, line }: Basemap['roads'][number], end: 0 | -1) =>
    `${name} ${rank} ${line.at(end)!.join()}`;
  const byStart = new Map(roads.map((road) => [keyOf(road, 0), road]));
  const left = new Set(roads);
  for (const road of left) {
    for (let next; (next = byStart.get(keyOf(road, -1))) && next !== road && left.delete(next);) {
      road.line.push(...next.line.slice(1));
    }
  }
  return [...left];
}

export function extractBasemap(features: Feature[]): Basemap {
  const areas: Basemap['areas'] = { sand: [], parks: [], water: [], buildings: [] };
  for (const { shape, tags, parts } of features) {
    const cover = shape === 'area' && coverOf(tags);
    if (cover) areas[cover].push(parts.map(toShape));
  }
  const roads = features
    .filter(isRoad)
    .flatMap(({ tags, parts }) =>
      parts.map((part) => ({ rank: rankOf(tags.highway!), name: tags.name, line: toShape(part) })),
    );
  const doors = features.filter(({ tags }) => tags['addr:housenumber']).map(centreOf);
  // The data has no coastline, so the land is the outline of all that stands on it.
  const ashore = [
    ...roads.flatMap(({ line }) => line),
    ...areas.parks.flat(2),
    ...areas.sand.flat(2),
    ...areas.buildings.flat(2),
    ...toShape(doors),
  ];
  return {
    extent: toShape(EXTENT),
    land: [true, false].map(
      (isWest) =>
        concaveman(
          ashore.filter(([, lon]) => lon < BAY === isWest),
          1.5,
          0.004,
        ) as Shape,
    ),
    areas,
    roads: joinRoads(roads),
    districts: features
      .filter(({ tags }) => tags.place === 'suburb')
      .map((feature) => ({ name: feature.tags.name!, at: toShape([centreOf(feature)])[0]! })),
  };
}
