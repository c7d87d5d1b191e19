import type { LibraryMap } from './library.js';
import { BASE_LAYER, rasterSource } from './style.js';

const TILES = {
  trafficFlow: 'traffic/map/4/tile/flow/relative0',
  trafficIncidents: 'traffic/map/4/tile/incidents/s3',
};

export type TrafficKind = keyof typeof TILES;

/** The traffic layers of a map. They can be asked for before its style has loaded, and outlast a change of style. */
export class Traffic {
  readonly #shown = new Set<TrafficKind>();
  readonly #map: LibraryMap;

  constructor(map: LibraryMap) {
    this.#map = map;
    map.on('styledata', () => this.#addMissing());
  }

  show(kind: TrafficKind): void {
    this.#shown.add(kind);
    this.#addMissing();
  }

  hide(kind: TrafficKind): void {
    this.#shown.delete(kind);
    if (!this.#map.getLayer(`tomtom-${kind}`)) return;
    this.#map.removeLayer(`tomtom-${kind}`);
    this.#map.removeSource(`tomtom-${kind}`);
  }

  #addMissing(): void {
    for (const kind of this.#shown) {
      const id = `tomtom-${kind}`;
      const layers = this.#map.getLayer(id) ? undefined : this.#map.getStyle()?.layers;
      if (!layers) continue;
      // Straight on our map, under what the page draws. On a page's own style, under its labels.
      const above = layers[0]?.id === BASE_LAYER ? layers[1] : layers.find(({ type }) => type === 'symbol');
      this.#map.addLayer({ id, type: 'raster', source: rasterSource(TILES[kind]) }, above?.id);
    }
  }
}

/** v5 showed traffic by adding a tier to the map. */
export interface Tier {
  getId(): TrafficKind;
}

export class TrafficFlowTilesTier implements Tier {
  getId = (): TrafficKind => 'trafficFlow';
}

export class TrafficIncidentTier implements Tier {
  getId = (): TrafficKind => 'trafficIncidents';
}
