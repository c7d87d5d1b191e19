import { defineService, holding, required, text } from '../../src/kit.js';
import { chargers } from './options/poi.js';
import { SEARCH } from './products.js';

export type ChargerCounts = Record<
  'available' | 'occupied' | 'reserved' | 'unknown' | 'outOfService',
  number
>;

export interface ChargingAvailabilityReply {
  chargingAvailability: string;
  connectors: {
    type: string;
    total: number;
    availability: { current: ChargerCounts; perPowerLevel: (ChargerCounts & { powerKW: number })[] };
  }[];
}

/** Tells how many chargers of a charging park are free. TomTom's free plans do not include it. */
export const evChargingAvailability = defineService({
  name: 'evChargingAvailability',
  product: SEARCH,
  fields: {
    /** The id from a result's `dataSources.chargingAvailability`. */
    chargingAvailability: required(text),
    ...chargers,
  },
  path: () => ['chargingAvailability.json'],
  result: holding<ChargingAvailabilityReply>('connectors'),
});
