import {
  choice,
  decimal,
  demand,
  excludes,
  expect,
  formatList,
  type List,
  needs,
  type Numeric,
  option,
  readList,
  readNumber,
  type Rule,
  type Values,
} from '../../../src/kit.js';
import type { vehicle } from './vehicle.js';

/** Pairs of speed in km/h and consumption per 100 km: `'50,8.2:130,21.3'` or `[[50, 8.2], [130, 21.3]]`. */
export type CurveInput = string | readonly number[] | readonly (string | readonly Numeric[])[];

const MAX_PAIRS = 25;
const MAX_SPEED = 255;

const readNumbers = (value: unknown) => readList(value, (number) => readNumber(number));

function readCurve(value: unknown): string {
  const isOnePair = Array.isArray(value) && typeof value[0] === 'number';
  const pairs = readList(isOnePair ? [value] : value, readNumbers, ':', MAX_PAIRS + 1);
  const speeds = new Set(pairs.map(([speed]) => speed));
  const arePairs = pairs.every((pair) => pair.length === 2 && pair[0]! <= MAX_SPEED);
  expect(
    pairs.length > 0 && pairs.length <= MAX_PAIRS && arePairs && speeds.size === pairs.length,
    '1 to 25 pairs such as 50,8.2:130,21.3, with distinct speeds up to 255',
    value,
  );
  return pairs.map(formatList).join(':');
}

const curve = option<CurveInput, string>(readCurve);

export const combustion = {
  /** Litres per 100 km at constant speeds. The other fuel options need it. */
  constantSpeedConsumptionInLitersPerHundredkm: curve,
  /** The fuel in the tank. */
  currentFuelInLiters: decimal(),
  /** The fuel that goes to other things than driving. */
  auxiliaryPowerInLitersPerHour: decimal(),
  /** The energy in a litre of fuel. It must be set together with the efficiencies. */
  fuelEnergyDensityInMJoulesPerLiter: decimal(1),
};

export const electric = {
  /** The kind of engine. The electric options need `electric`. */
  vehicleEngineType: choice(['combustion', 'electric']),
  /** kWh per 100 km at constant speeds. The other electric options need it. */
  constantSpeedConsumptionInkWhPerHundredkm: curve,
  /** The charge in the battery. It must be set together with `maxChargeInkWh`. */
  currentChargeInkWh: decimal(),
  /** The battery's capacity. It must be set together with `currentChargeInkWh`. */
  maxChargeInkWh: decimal(),
  /** The power that goes to other things than driving. */
  auxiliaryPowerInkW: decimal(),
  /** Reserves of charge, for each of which the summary tells how far the vehicle gets. */
  chargeMarginsInkWh: option<List<Numeric>, string>((value) => formatList(readNumbers(value))),
  /** kWh used per 1,000 m of climb, up to 500. It must be set together with the recuperation, and cannot be combined with the efficiencies. */
  consumptionInkWhPerkmAltitudeGain: decimal(0, 500),
  /** kWh won back per 1,000 m of descent, up to what the climb uses. */
  recuperationInkWhPerkmAltitudeLoss: decimal(0, 500),
  /** The share of energy that becomes speed. It must be set together with `decelerationEfficiency` and `vehicleWeight`. */
  accelerationEfficiency: decimal(),
  /** The share of energy that slowing down saves. Its product with `accelerationEfficiency` must be at most 1. */
  decelerationEfficiency: decimal(),
  /** The share of energy that becomes height. It must be set together with `downhillEfficiency` and `vehicleWeight`. */
  uphillEfficiency: decimal(),
  /** The share of energy that a descent saves. Its product with `uphillEfficiency` must be at most 1. */
  downhillEfficiency: decimal(),
};

type Consumption = typeof combustion & typeof electric & typeof vehicle;
type Efficiency = `${'acceleration' | 'deceleration' | 'uphill' | 'downhill'}Efficiency`;

export const FUEL_CURVE = 'constantSpeedConsumptionInLitersPerHundredkm';
export const ELECTRIC_CURVE = 'constantSpeedConsumptionInkWhPerHundredkm';
const IS_ELECTRIC = { vehicleEngineType: 'electric' } as const;
const EFFICIENCIES = ['accelerationEfficiency', 'uphillEfficiency'] as const;

const efficiencyRules = (spent: Efficiency, saved: Efficiency): Rule<Consumption>[] => [
  needs(saved, spent),
  // With the fuel curve, efficiencies also need the fuel's energy density.
  needs(
    spent,
    saved,
    'vehicleWeight',
    [FUEL_CURVE, ELECTRIC_CURVE],
    ['fuelEnergyDensityInMJoulesPerLiter', IS_ELECTRIC],
  ),
  (values) =>
    demand((values[spent] ?? 0) * (values[saved] ?? 0) <= 1, saved, `times ${spent} cannot be above 1`),
];

export const consumptionRules: Rule<Consumption>[] = [
  excludes(FUEL_CURVE, IS_ELECTRIC),
  needs('currentFuelInLiters', FUEL_CURVE),
  needs('auxiliaryPowerInLitersPerHour', FUEL_CURVE),
  needs('fuelEnergyDensityInMJoulesPerLiter', FUEL_CURVE, EFFICIENCIES),
  needs(ELECTRIC_CURVE, IS_ELECTRIC),
  needs('currentChargeInkWh', 'maxChargeInkWh', ELECTRIC_CURVE),
  needs('maxChargeInkWh', 'currentChargeInkWh'),
  ...['currentChargeInkWh', 'minChargeAtDestinationInkWh', 'minChargeAtChargingStopsInkWh'].map(
    (name) => (values: Values) =>
      demand(
        !((values[name] as number) > (values.maxChargeInkWh as number)),
        name,
        'cannot be above maxChargeInkWh. Is it a percentage?',
      ),
  ),
  needs('auxiliaryPowerInkW', ELECTRIC_CURVE),
  needs('chargeMarginsInkWh', ELECTRIC_CURVE),
  needs('consumptionInkWhPerkmAltitudeGain', 'recuperationInkWhPerkmAltitudeLoss', ELECTRIC_CURVE),
  excludes('consumptionInkWhPerkmAltitudeGain', EFFICIENCIES),
  needs('recuperationInkWhPerkmAltitudeLoss', 'consumptionInkWhPerkmAltitudeGain'),
  ({ consumptionInkWhPerkmAltitudeGain: gain = 0, recuperationInkWhPerkmAltitudeLoss: loss = 0 }) =>
    demand(
      loss <= gain,
      'recuperationInkWhPerkmAltitudeLoss',
      'cannot be above consumptionInkWhPerkmAltitudeGain',
    ),
  ...efficiencyRules('accelerationEfficiency', 'decelerationEfficiency'),
  ...efficiencyRules('uphillEfficiency', 'downhillEfficiency'),
];
