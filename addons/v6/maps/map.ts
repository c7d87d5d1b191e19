import { warnOnce } from '../warn.js';
import { keepMirroring, mirrorClasses } from './class-names.js';
import type { Library, LibraryMap, TransformRequest } from './library.js';
import { addingKey, toStyle } from './style.js';
import { type Tier, Traffic, type TrafficKind } from './traffic.js';

interface MapOptions {
  key?: string;
  style?: unknown;
  stylesVisibility?: Partial<Record<TrafficKind | 'poi' | 'map', boolean>>;
  transformRequest?: TransformRequest | null;
  language?: string;
  geopoliticalView?: string;
}

/** These worked on the layers of a vector map. Raster tiles come with their labels, places and borders drawn in. */
const MISSING_METHODS = [
  'showPOI',
  'hidePOI',
  'setLanguage',
  'getLanguage',
  'setGeopoliticalView',
  'getGeopoliticalView',
];

export const warnOfMissing = (name: string): void => warnOnce(`the map lacks ${name}, so that does nothing.`);

export function createMapClass({ Map: Base }: Library): new (options?: object) => LibraryMap {
  class TomTomMap extends Base {
    readonly #key: string | undefined;
    readonly #traffic = new Traffic(this);

    constructor({ key, stylesVisibility = {}, language, geopoliticalView, ...options }: MapOptions = {}) {
      super({
        ...options,
        style: toStyle(options.style),
        transformRequest: addingKey(key, options.transformRequest),
      });
      this.#key = key;
      this.on('remove', keepMirroring(this.getContainer()));
      if (stylesVisibility.trafficFlow) this.showTrafficFlow();
      if (stylesVisibility.trafficIncidents) this.showTrafficIncidents();
      if (stylesVisibility.poi === false || stylesVisibility.map === false)
        warnOfMissing('stylesVisibility for poi and map');
      if (language) warnOfMissing('the option language');
      if (geopoliticalView) warnOfMissing('the option geopoliticalView');
    }

    override setStyle(style: unknown, options?: unknown): this {
      // MapLibre removes the style with null.
      return super.setStyle(style && toStyle(style), options);
    }

    override setTransformRequest(transform: TransformRequest | null): this {
      return super.setTransformRequest(addingKey(this.#key, transform));
    }

    override addControl(control: unknown, position?: string): this {
      super.addControl(control, position);
      mirrorClasses(this.getContainer());
      return this;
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

    addTier(tier: Tier): this {
      this.#traffic.show(tier.getId());
      return this;
    }

    removeTier(tier: Tier | TrafficKind): this {
      this.#traffic.hide(typeof tier === 'string' ? tier : tier.getId());
      return this;
    }
  }

  for (const name of MISSING_METHODS) {
    Reflect.set(TomTomMap.prototype, name, function (this: TomTomMap) {
      warnOfMissing(`${name}()`);
      return name.startsWith('get') ? undefined : this;
    });
  }
  return TomTomMap;
}
