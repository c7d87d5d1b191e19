import { readFileSync } from 'node:fs';
import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import type { LatLon } from '../../sandbox/data/format.js';

const FOLDER = 'node_modules/@mapbox/mvt-fixtures/real-world/osm-qa-montevideo';
const ZOOM = 12;
const COLUMNS = [1408, 1409];
const ROW = 2472;

export interface Feature {
  id: string;
  shape: 'point' | 'line' | 'area';
  tags: Record<string, string | undefined>;
  /** Lines or rings. Equal positions are the same OpenStreetMap node. */
  parts: LatLon[][];
}

function toLatLon(column: number, row: number): LatLon {
  const tiles = 2 ** ZOOM;
  return {
    lat: (Math.atan(Math.sinh(Math.PI * (1 - (2 * row) / tiles))) * 180) / Math.PI,
    lon: (column / tiles) * 360 - 180,
  };
}

/** The corners of the tiles. */
export const EXTENT = [
  [0, 0],
  [COLUMNS.length, 0],
  [COLUMNS.length, 1],
  [0, 1],
].map(([x, y]) => toLatLon(COLUMNS[0]! + x!, ROW + y!));

/** Every feature of the tiles, with its pieces from both, and without the names of its editors. */
export function readFeatures(): Feature[] {
  const features = new Map<string, Feature>();
  for (const column of COLUMNS) {
    const tile = new VectorTile(new PbfReader(readFileSync(`${FOLDER}/${ZOOM}-${column}-${ROW}.mvt`)));
    const layer = tile.layers.osm!;
    for (let index = 0; index < layer.length; index++) {
      const feature = layer.feature(index);
      const { properties, extent } = feature;
      const id = `${properties['@type']}-${properties['@id']}`;
      const tags = Object.entries(properties).filter(([key]) => !key.startsWith('@'));
      const merged = features.get(id) ?? {
        id,
        shape: (['point', 'line', 'area'] as const)[feature.type - 1]!,
        tags: Object.fromEntries(tags.map(([key, value]) => [key, String(value)])),
        parts: [],
      };
      for (const part of feature.loadGeometry()) {
        merged.parts.push(part.map(({ x, y }) => toLatLon(column + x / extent, ROW + y / extent)));
      }
      features.set(id, merged);
    }
  }
  return [...features.values()];
}
