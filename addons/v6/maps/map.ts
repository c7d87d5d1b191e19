import { workInProxy } from '../in-proxy.js';
import { warnOnce } from '../warn.js';
import { callBack, takeClusterCallbacks } from './callbacks.js';
import { withChainedOn, withExtras } from './chained-on.js';
import { keepMirroring, mirrorClasses } from './class-names.js';
import { showCredit } from './credit.js';
import { watchErrors } from './errors.js';
import type { Class, Library, LibraryMap, Source, TransformRequest } from './library.js';
import { addingParameters, LABELLED_SOURCES, type TileSettings, toStyle } from './style.js';
import { type Tier, Traffic, type TrafficKind } from './traffic.js';

interface MapOptions {
  key?: string;
  style?: unknown;
  vector?: boolean;
  stylesVisibility?: Partial<Record<TrafficKind | 'poi' | 'map', boolean>>;
  transformRequest?: TransformRequest | null;
  language?: string;
  geopoliticalView?: string;
  attributionControl?: boolean | object;
  canvasContextAttributes?: object;
}

/** MapLibre 5 moved these into `canvasContextAttributes`. */
const CANVAS_OPTIONS = ['preserveDrawingBuffer', 'antialias', 'failIfMajorPerformanceCaveat'];

const vectorMaps = new WeakSet<HTMLElement>();

export const warnOfMissing = (name: string): void => warnOnce(`the map lacks ${name}, so that does nothing.`);

function toLibraryOptions(options: MapOptions, tiles: TileSettings): object {
  const { attributionControl = true, canvasContextAttributes } = options;
  const moved = Object.entries(options).filter(([name]) => CANVAS_OPTIONS.includes(name));
  return {
    ...options,
    style: toStyle(options.style, options.vector),
    transformRequest: addingParameters(tiles, options.transformRequest),
    // MapLibre's own default folds the credit away at the first drag.
    attributionControl: attributionControl === true ? { compact: false } : attributionControl,
    canvasContextAttributes: { ...Object.fromEntries(moved), ...canvasContextAttributes },
  };
}

export function createMapClass(library: Library): Class<LibraryMap> {
  /** MapLibre's own methods, as v6 had them. No private fields, as MapLibre's constructor calls some of these. */
  class CompatibleMap extends withChainedOn(library.Map) {
    override setStyle(style: unknown, options?: unknown): this {
      // MapLibre removes the style with null.
      return super.setStyle(style && toStyle(style, vectorMaps.has(this.getContainer())), options);
    }

    override addControl(control: unknown, position?: string): this {
      super.addControl(control, position);
      mirrorClasses(this.getContainer());
      return this;
    }

    override loadImage(url: string, callback?: unknown) {
      return callBack(super.loadImage(url), callback, ({ data }) => data);
    }

    override getSource(id: string): Source | undefined {
      const source = super.getSource(id);
      takeClusterCallbacks(source);
      return source;
    }

    // Raster tiles come with their places drawn in.
    showPOI(): this {
      warnOfMissing('showPOI()');
      return this;
    }

    hidePOI(): this {
      warnOfMissing('hidePOI()');
      return this;
    }
  }

  return class TomTomMap extends CompatibleMap {
    readonly #tiles: TileSettings;
    readonly #traffic = new Traffic(this);

    constructor({ key, language, geopoliticalView, stylesVisibility = {}, ...options }: MapOptions = {}) {
      const tiles = { key, language, view: geopoliticalView };
      super(toLibraryOptions(options, tiles));
      this.#tiles = tiles;
      workInProxy(this, TomTomMap);
      if (options.vector) vectorMaps.add(this.getContainer());
      else vectorMaps.delete(this.getContainer());
      watchErrors(this);
      showCredit(this, library);
      this.on('remove', keepMirroring(this.getContainer()));
      if (stylesVisibility.trafficFlow) this.showTrafficFlow();
      if (stylesVisibility.trafficIncidents) this.showTrafficIncidents();
      if (stylesVisibility.poi === false || stylesVisibility.map === false)
        warnOfMissing('stylesVisibility for poi and map');
    }

    override setTransformRequest(transform: TransformRequest | null): this {
      return super.setTransformRequest(addingParameters(this.#tiles, transform));
    }

    getLanguage(): string | undefined {
      return this.#tiles.language;
    }

    setLanguage(language: string): this {
      return this.#changeTiles({ language });
    }

    getGeopoliticalView(): string | undefined {
      return this.#tiles.view;
    }

    setGeopoliticalView(view: string): this {
      return this.#changeTiles({ view });
    }

    showTrafficFlow(): this {
      this.#traffic.show('trafficFlow');
      return this;
    }

    hideTrafficFlow(): this {
      return this.removeTier('trafficFlow');
    }

    showTrafficIncidents(): this {
      this.#traffic.show('trafficIncidents');
      return this;
    }

    hideTrafficIncidents(): this {
      return this.removeTier('trafficIncidents');
    }

    /** v5 gave a promise. This can be chained too. */
    addTier(tier: Tier): this {
      this.#traffic.show(tier.getId(), tier.options);
      const added = Promise.resolve();
      // oxlint-disable-next-line unicorn/no-thenable
      return withExtras(this, { then: added.then.bind(added), catch: added.catch.bind(added) });
    }

    /** v5's ids are such as `trafficFlowTiles`. */
    removeTier(tier: Tier | string): this {
      const id = typeof tier === 'string' ? tier : tier.getId();
      if (/flow|incident/i.test(id))
        this.#traffic.hide(/flow/i.test(id) ? 'trafficFlow' : 'trafficIncidents');
      return this;
    }

    #changeTiles(change: TileSettings): this {
      Object.assign(this.#tiles, change);
      for (const source of LABELLED_SOURCES.map((id) => this.getSource(id))) {
        // Setting the same addresses makes MapLibre load the tiles again.
        if (source?.tiles) source.setTiles(source.tiles);
      }
      return this;
    }
  };
}
