import type { FeatureCollection } from 'geojson';
import { defineService } from '../../src/client/define-service.js';
import { integer, texts } from '../../src/client/kinds.js';
import { demand, required } from '../../src/client/rules.js';
import { holding } from '../../src/transport/send.js';

export interface AdditionalDataReply {
  /** An id that is not known has `error` in place of `geometryData`. */
  additionalData: { providerID: string; geometryData?: FeatureCollection; error?: string }[];
}

/** Gives the outlines of geographies and places. */
export const additionalData = defineService({
  api: 'search',
  fields: {
    /** Up to 20 ids, each from a result's `dataSources.geometry`. */
    geometries: required(texts),
    /** The map zoom that the outlines should suit, from 0 to 22. */
    geometriesZoom: integer(0, 22),
  },
  check: ({ geometries }) => demand(geometries!.length <= 20, 'geometries', 'holds at most 20 ids'),
  path: () => ['additionalData.json'],
  result: holding<AdditionalDataReply>('additionalData'),
});
