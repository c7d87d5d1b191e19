import type { FeatureCollection } from 'geojson';
import { defineService, demand, holding, integer, required, texts } from '../../src/kit.js';
import { SEARCH } from './products.js';

export interface AdditionalDataReply {
  /** An id that is not known has `error` in place of `geometryData`. */
  additionalData: { providerID: string; geometryData?: FeatureCollection; error?: string }[];
}

/** Returns the outlines of geographies and places. */
export const additionalData = defineService({
  name: 'additionalData',
  product: SEARCH,
  fields: {
    /** Up to 20 ids, each from a result's `dataSources.geometry`. */
    geometries: required(texts),
    /** The map zoom that the outlines should suit, from 0 to 22. */
    geometriesZoom: integer(0, 22),
  },
  rules: [({ geometries }) => demand(geometries!.length <= 20, 'geometries', 'holds at most 20 ids')],
  path: () => ['additionalData.json'],
  result: holding<AdditionalDataReply>('additionalData'),
});
