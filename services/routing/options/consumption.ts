import { choice, decimal } from '../../../src/client/kinds.js';
import { option } from '../../../src/client/option.js';
import { formatList } from '../../../src/client/plan.js';
import { demand, excludes, needs, withRule } from '../../../src/client/rules.js';
import { type List, readList } from '../../../src/values/choice.js';
import { expect } from '../../../src/values/expect.js';
import { type Numeric, readNumber } from '../../../src/values/number.js';

/** Pairs of speed in km/h and consumption per 100 km: `'50,8.2:130,21.3'` or `[[50, 8.2], [130, 21.3]]`. */
export type CurveInput = string | readonly (string | readonly Numeric[])[];

const readNumbers = (value: unknown) => readList(value, readNumber);

const curve = option<CurveInput, string>((value) => {
  const pairs = readList(value, readNumbers, ':', 26);
  const speeds = pairs.map((pair) => pair[0]);
  expect(
    pairs[0] &&
      !pairs[25] &&
      pairs.every((pair, i) => pair.length === 2 && pair[0]! <= 255 && speeds.indexOf(pair[0]) === i),
    '1 to 25 pairs such as 50,8.2:130,21.3, with distinct speeds up to 255',
    value,
  );
  return pairs.map(formatList).join(':');
});

export const FUEL_CURVE = 'constantSpeedConsumptionInLitersPerHundredkm';
export const ELECTRIC_CURVE = 'constantSpeedConsumptionInkWhPerHundredkm';
const ELECTRIC = 'vehicleEngineType=electric';
const EFFICIENCIES = 'accelerationEfficiency or uphillEfficiency';

// With the fuel curve, efficiencies also need the fuel's energy density.
const efficiency = (partner: string) =>
  needs(
    decimal(0, 1),
    partner,
    'vehicleWeight',
    `${FUEL_CURVE} or ${ELECTRIC_CURVE}`,
    `fuelEnergyDensityInMJoulesPerLiter or ${ELECTRIC}`,
  );

export const combustion = {
  /** Litres per 100 km at constant speeds. The other fuel options need it. */
  constantSpeedConsumptionInLitersPerHundredkm: excludes(curve, ELECTRIC),
  /** The fuel in the tank. */
  currentFuelInLiters: needs(decimal(), FUEL_CURVE),
  /** The fuel that goes to other things than driving. */
  auxiliaryPowerInLitersPerHour: needs(decimal(), FUEL_CURVE),
  /** The energy in a litre of fuel. It goes with the efficiencies. */
  fuelEnergyDensityInMJoulesPerLiter: needs(decimal(1), FUEL_CURVE, EFFICIENCIES),
};

export const electric = {
  /** The kind of engine. The electric options need `electric`. */
  vehicleEngineType: choice(['combustion', 'electric']),
  /** kWh per 100 km at constant speeds. The other electric options need it. */
  constantSpeedConsumptionInkWhPerHundredkm: needs(curve, ELECTRIC),
  /** The charge in the battery. It goes with `maxChargeInkWh`. */
  currentChargeInkWh: needs(decimal(), 'maxChargeInkWh', ELECTRIC_CURVE),
  /** The battery's capacity. It goes with `currentChargeInkWh`. */
  maxChargeInkWh: needs(decimal(), 'currentChargeInkWh'),
  /** The power that goes to other things than driving. */
  auxiliaryPowerInkW: needs(decimal(), ELECTRIC_CURVE),
  /** Reserves of charge, for each of which the summary tells how far the vehicle gets. */
  chargeMarginsInkWh: needs(
    option<List<Numeric>, string>((value) => formatList(readNumbers(value))),
    ELECTRIC_CURVE,
  ),
  /** kWh used per 1,000 m of climb, up to 500. It goes with the recuperation, and not with efficiencies. */
  consumptionInkWhPerkmAltitudeGain: excludes(
    needs(decimal(0, 500), 'recuperationInkWhPerkmAltitudeLoss', ELECTRIC_CURVE),
    EFFICIENCIES,
  ),
  /** kWh won back per 1,000 m of descent, up to what the climb uses. */
  recuperationInkWhPerkmAltitudeLoss: withRule(
    needs(decimal(0, 500), 'consumptionInkWhPerkmAltitudeGain'),
    (values, name) =>
      demand(
        !((values[name] as number) > (values.consumptionInkWhPerkmAltitudeGain as number)),
        name,
        'cannot be above consumptionInkWhPerkmAltitudeGain',
      ),
  ),
  /** The share of energy that becomes speed, from 0 to 1. It goes with `decelerationEfficiency` and `vehicleWeight`. */
  accelerationEfficiency: efficiency('decelerationEfficiency'),
  /** The share of energy that slowing down saves, from 0 to 1. */
  decelerationEfficiency: efficiency('accelerationEfficiency'),
  /** The share of energy that becomes height, from 0 to 1. It goes with `downhillEfficiency` and `vehicleWeight`. */
  uphillEfficiency: efficiency('downhillEfficiency'),
  /** The share of energy that a descent saves, from 0 to 1. */
  downhillEfficiency: efficiency('uphillEfficiency'),
};
