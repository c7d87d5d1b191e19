import type { LibraryMap } from './library.js';
import { BASE_LAYER, rasterSource } from './style.js';

const KINDS = {
  trafficFlow: {
    path: 'flow',
    usual: 'relative0',
    styles: /(absolute|relative(0(-dark)?|-delay)?|reduced-sensitivity)$/,
  },
  // Only s0 and s0-dark have icons.
  trafficIncidents: { path: 'incidents', usual: 's0', styles: /\b(s0-dark|s[0-3]|night)$/ },
};
const USUAL_REFRESH = 30_000;

export type TrafficKind = keyof typeof KINDS;

export interface TierOptions {
  key?: string;
  /** Such as `tomtom://vector/1/absolute`. */
  style?: string;
  incidentTiles?: { style?: string };
  /** Milliseconds. */
  refresh?: number;
}

function sourceFor(kind: TrafficKind, { key, style, incidentTiles }: TierOptions) {
  const { path, usual, styles } = KINDS[kind];
  const name = styles.exec(style ?? incidentTiles?.style ?? '')?.[0] ?? usual;
  return rasterSource(
    `traffic/map/4/tile/${path}/${name}`,
    key ? `png?key=${encodeURIComponent(key)}` : 'png',
  );
}

/** The traffic layers of a map. They can be asked for before its style has loaded, and outlast a change of style. */
export class Traffic {
  readonly #shown = new Map<
    TrafficKind,
    { source: object; timer: ReturnType<typeof setInterval> | undefined }
  >();
  readonly #map: LibraryMap;

  constructor(map: LibraryMap) {
    this.#map = map;
    map.on('styledata', () => this.#addMissing());
    map.on('remove', () => this.#shown.forEach(({ timer }) => clearInterval(timer)));
  }

  show(kind: TrafficKind, options?: TierOptions): void {
    if (this.#shown.has(kind) && !options) return;
    this.hide(kind);
    const { refresh = USUAL_REFRESH } = options ?? {};
    const timer = refresh > 0 ? setInterval(() => this.#refresh(kind), refresh) : undefined;
    this.#shown.set(kind, { source: sourceFor(kind, options ?? {}), timer });
    this.#addMissing();
  }

  hide(kind: TrafficKind): void {
    clearInterval(this.#shown.get(kind)?.timer);
    this.#shown.delete(kind);
    if (!this.#map.getLayer(`tomtom-${kind}`)) return;
    this.#map.removeLayer(`tomtom-${kind}`);
    this.#map.removeSource(`tomtom-${kind}`);
  }

  /** Each tile counts against the quota, so a tab that nobody sees fetches none. */
  #refresh(kind: TrafficKind): void {
    const source = this.#map.getSource(`tomtom-${kind}`);
    if (source?.tiles && !document.hidden) source.setTiles(source.tiles);
  }

  #addMissing(): void {
    for (const [kind, { source }] of this.#shown) {
      const id = `tomtom-${kind}`;
      const layers = this.#map.getLayer(id) ? undefined : this.#map.getStyle()?.layers;
      if (!layers) continue;
      // Straight on our map, under what the page draws. On any other style, under its labels.
      const above = layers[0]?.id === BASE_LAYER ? layers[1] : layers.find(({ type }) => type === 'symbol');
      this.#map.addLayer({ id, type: 'raster', source }, above?.id);
    }
  }
}

/** v5 showed traffic by adding a tier to the map. */
export class TrafficFlowTilesTier {
  readonly options: TierOptions;

  constructor(options?: TierOptions) {
    this.options = { ...options };
  }

  getId(): TrafficKind {
    return 'trafficFlow';
  }
}

export class TrafficIncidentTier extends TrafficFlowTilesTier {
  override getId(): TrafficKind {
    return 'trafficIncidents';
  }
}

export type Tier = TrafficFlowTilesTier;
