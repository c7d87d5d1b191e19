import {
  choice,
  choices,
  decimal,
  flag,
  type Numeric,
  option,
  readKilograms,
  readSpeed,
} from '../../../src/kit.js';

const kilograms = option<Numeric, number>(readKilograms);

export const vehicle = {
  /** The vehicle's top speed in km/h, up to 250. A fraction is rounded. 0 leaves it to the API. */
  vehicleMaxSpeed: option<Numeric, number>(readSpeed),
  /** The vehicle's weight in kilograms. 0 ignores weight limits. */
  vehicleWeight: kilograms,
  /** The weight on one axle, in kilograms. 0 ignores such limits. */
  vehicleAxleWeight: kilograms,
  /** The vehicle's length in metres. 0 ignores length limits. */
  vehicleLength: decimal(),
  /** The vehicle's width in metres. 0 ignores width limits. */
  vehicleWidth: decimal(),
  /** The vehicle's height in metres. 0 ignores height limits. */
  vehicleHeight: decimal(),
  /** Whether the vehicle is in commercial use, which bars it from some roads. */
  vehicleCommercial: flag,
  /** The hazardous goods on board. */
  vehicleLoadType: choices([
    'USHazmatClass1',
    'USHazmatClass2',
    'USHazmatClass3',
    'USHazmatClass4',
    'USHazmatClass5',
    'USHazmatClass6',
    'USHazmatClass7',
    'USHazmatClass8',
    'USHazmatClass9',
    'otherHazmatExplosive',
    'otherHazmatGeneral',
    'otherHazmatHarmfulToWater',
  ]),
  /** The load's ADR tunnel restriction code. */
  vehicleAdrTunnelRestrictionCode: choice(['B', 'C', 'D', 'E']),
};
