// Finds a valid call for any option of any service, by trying samples.

const CURVE = '50,8:100,15';
const ELECTRIC = {
  vehicleEngineType: 'electric',
  constantSpeedConsumptionInkWhPerHundredkm: CURVE,
  currentChargeInkWh: 40,
  maxChargeInkWh: 50,
};
/** All that an EV route needs beside its locations. */
export const ELECTRIC_CAR = {
  ...ELECTRIC,
  minChargeAtDestinationInkWh: 9,
  minChargeAtChargingStopsInkWh: 9,
  chargingModes: [{}],
};
const FUEL = { constantSpeedConsumptionInLitersPerHundredkm: CURVE };
const EFFICIENT = {
  vehicleWeight: 9,
  accelerationEfficiency: 0.3,
  decelerationEfficiency: 0.3,
  uphillEfficiency: 0.3,
  downhillEfficiency: 0.3,
};

const REQUIRED = {
  query: 'q',
  position: '5,6',
  locations: '5,6:7,8',
  origin: '5,6',
  origins: '5,6',
  destinations: '5,6',
  point: '5,6',
  route: '5,6:7,8',
  maxDetourTime: 9,
  geometryList: { position: '5,6', radius: 9 },
  geometries: 'id',
  entityId: 'id',
  place: { id: 'id', type: 'poi' },
  chargingAvailability: 'id',
  countryCode: 'de',
  minChargeAtDestinationInkWh: 9,
  minChargeAtChargingStopsInkWh: 9,
  chargingModes: [{}],
};

/** The company that some options need, in turn. */
const CONTEXTS = [
  {},
  { center: '5,6' },
  { boundingBox: [5, 6, 7, 8] },
  ...[{}, { timeBudgetInSec: 9 }].flatMap((budget) =>
    [
      { routeType: 'thrilling', supportingPoints: '5,6:7,8' },
      FUEL,
      { ...FUEL, ...EFFICIENT, fuelEnergyDensityInMJoulesPerLiter: 30 },
      { ...ELECTRIC, ...EFFICIENT, supportingPoints: '5,6:7,8' },
      { ...ELECTRIC, consumptionInkWhPerkmAltitudeGain: 9, recuperationInkWhPerkmAltitudeLoss: 0.5 },
      {},
    ].map((context) => ({ ...budget, ...context })),
  ),
];

export const SAMPLES = [
  2,
  1,
  60,
  true,
  'nld',
  'nl',
  '1,2',
  '1,2:3,4',
  [1, 2, 3, 4],
  [[1, 2, 3, 4]],
  '2030-01-01T09:00',
  { position: '1,2', radius: 3 },
  { id: 'a', type: 'poi' },
  [{ a: 1 }],
  { a: 1 },
  [[null]],
  () => {},
  new Map(),
  new AbortController().signal,
];

/** The result of `action`, or `undefined` if it is refused. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error.name === 'ValidationError') return undefined;
    throw error;
  }
}

/** The choices that a refusal lists. */
function choicesOf(factory, option) {
  try {
    factory({ [option]: Symbol() });
  } catch (error) {
    return /one of (.*), got/.exec(error.message)?.[1].split(', ') ?? [];
  }
}

/** A valid chain in which the option has a value of its own, its request, and the request without that value. */
export function sampleCall(factory, option) {
  const blank = factory();
  let found;
  for (const context of CONTEXTS) {
    const known = Object.entries({ ...REQUIRED, ...context }).filter(([name]) => name in blank);
    const base = Object.fromEntries(known);
    const before = JSON.stringify(attempt(() => factory(base).toRequest()));
    for (const value of [...SAMPLES, ...choicesOf(factory, option)]) {
      const chain = attempt(() => factory({ ...base, [option]: value }));
      const request = chain && attempt(() => chain.toRequest());
      if (!request) continue;
      found = { chain, sent: JSON.stringify(request), before };
      if (found.sent !== before) return found;
    }
  }
  return found;
}
