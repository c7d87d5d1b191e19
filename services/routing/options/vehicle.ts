import {
  choice,
  choices,
  decimal,
  demand,
  flag,
  type Numeric,
  option,
  readKilograms,
  readSpeed,
  type Values,
} from '../../../src/kit.js';

/** No truck weighs less in kilograms, and none more in tonnes. */
const LIGHTEST = 100;
/** In metres. Even a road train is smaller, so more is feet or centimetres. */
const LARGEST = { vehicleLength: 100, vehicleWidth: 10, vehicleHeight: 10 };

/** Refuses a mistake of units, with which the API would plan for another vehicle. */
export function plausibleTruck(values: Values): void {
  if (values.travelMode !== 'truck') return;
  for (const name of ['vehicleWeight', 'vehicleAxleWeight']) {
    const weight = values[name] as number | undefined;
    demand(
      !weight || weight >= LIGHTEST,
      name,
      `is in kilograms, so ${weight} is too little. Is it in tonnes?`,
    );
  }
  for (const [name, largest] of Object.entries(LARGEST)) {
    const size = (values[name] ?? 0) as number;
    demand(size <= largest, name, `is in metres, so ${size} is too much. Is it in centimetres or feet?`);
  }
}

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
