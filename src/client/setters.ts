import { readOptions } from '../chain/options.js';
import { text } from '../options/kinds.js';
import { type Client, defaultClient } from './client.js';
import { apiKey } from './config.js';

/** The setters of TomTom's v4 SDK, for one client. */
export function createSetters({ settings }: Client) {
  const keySetter = (name: string) => (key: string | null) => {
    Object.assign(settings, readOptions({ [name]: apiKey }, { [name]: key }));
  };
  return {
    /** Sets the API key for every service. */
    key: keySetter('key'),
    /** Sets the key for the search services, in place of the general one. */
    searchKey: keySetter('searchKey'),
    /** Sets the key for the routing services, in place of the general one. */
    routingKey: keySetter('routingKey'),
    /** Sets the key for the traffic services, in place of the general one. */
    trafficKey: keySetter('trafficKey'),
    /** Names your product in the `TomTom-User-Agent` header. Only a POST carries it. */
    setProductInfo: (id: string, version?: string | number) => {
      const parts = [text.validator(id, 'id'), text.validator(version ?? '', 'version')];
      // A header holds only ASCII.
      settings.userAgent =
        parts
          .filter(Boolean)
          .join('/')
          .replace(/[^ -~]+/g, encodeURIComponent) || undefined;
    },
  };
}

const setters = createSetters(defaultClient);

/** Sets the API key for every service. */
export const key = setters.key;
/** Sets the key for the search services, in place of the general one. */
export const searchKey = setters.searchKey;
/** Sets the key for the routing services, in place of the general one. */
export const routingKey = setters.routingKey;
/** Sets the key for the traffic services, in place of the general one. */
export const trafficKey = setters.trafficKey;
/** Names your product in the `TomTom-User-Agent` header. Only a POST carries it. */
export const setProductInfo = setters.setProductInfo;
