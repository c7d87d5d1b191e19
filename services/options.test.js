// Walks the field table of every service.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { definitions } from '../src/client/define-service.ts';
import { createClient, ValidationError } from '../src/index.ts';
import * as services from './index.ts';

const tomtom = createClient({ key: 'k' });
const fieldsOf = (service) => Object.keys(definitions.get(services[service]).fields);

/** They steer the SDK, or are v4's and have no effect. */
const LOCAL = ['unwrapBbox', 'storeResult', 'spatialKeys', 'onProgress'];
const RENAMED = { offset: 'ofs', center: 'lat', bestResult: 'limit', boundingBox: /topLeft|bbox/ };
const IN_PATH = ['query', 'position', 'locations', 'origin', 'style', 'zoom'];

const CURVE = '50,8:100,15';
const ELECTRIC = {
  vehicleEngineType: 'electric',
  constantSpeedConsumptionInkWhPerHundredkm: CURVE,
  currentChargeInkWh: 40,
  maxChargeInkWh: 50,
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

const SAMPLES = [
  2,
  1,
  true,
  'nl',
  '1,2',
  '1,2:3,4',
  [1, 2, 3, 4],
  [[1, 2, 3, 4]],
  '2030-01-01T09:00',
  { position: '1,2', radius: 3 },
  [{ a: 1 }],
  { a: 1 },
  () => {},
];

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof ValidationError) return undefined;
    throw error;
  }
}

/** The choices that a refusal lists. */
function choicesOf(service, option) {
  try {
    tomtom[service]({ [option]: Symbol() });
  } catch (error) {
    return /one of (.*), got/.exec(error.message)?.[1].split(', ') ?? [];
  }
}

/** A valid chain in which the option has a value of its own, and the request without that value. */
function* variations(service, option) {
  const known = (options) =>
    Object.fromEntries(Object.entries(options).filter(([name]) => fieldsOf(service).includes(name)));
  for (const context of CONTEXTS) {
    const base = known({ ...REQUIRED, ...context });
    for (const value of [...SAMPLES, ...choicesOf(service, option)]) {
      const chain = attempt(() => tomtom[service]({ ...base, [option]: value }));
      const request = chain && attempt(() => chain.toRequest());
      if (request)
        yield {
          chain,
          sent: JSON.stringify(request),
          before: JSON.stringify(attempt(() => tomtom[service](base).toRequest())),
        };
    }
  }
}

describe.each(Object.keys(services))('%s', (service) => {
  test('sends every option but the local ones, under its name, and again after toJSON', () => {
    for (const option of fieldsOf(service)) {
      let found;
      for (found of variations(service, option)) if (found.sent !== found.before) break;
      expect(found, `a valid call with ${option}`).toBeDefined();
      const { chain, sent, before } = found;
      // An option with a default is in every request.
      const isAlwaysSent = option in (definitions.get(services[service]).defaults ?? {});
      expect(sent === before && !isAlwaysSent, `${option} is local`).toBe(LOCAL.includes(option));
      if (![...LOCAL, ...IN_PATH].includes(option))
        expect(sent).toMatch(RENAMED[option] ?? RegExp(`[?&"]${option}[="]`));
      expect(JSON.stringify(tomtom[service](JSON.parse(JSON.stringify(chain))).toRequest())).toBe(sent);
    }
  });

  test('accepts any value in any setter, or throws a ValidationError that names it', () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      withUnicodeString: true,
      withBoxedValues: true,
    });
    const options = [...fieldsOf(service), 'key', 'signal', 'timeout', 'params'];
    fc.assert(
      fc.property(
        fc.constantFrom(...options),
        fc.oneof(anything, fc.constantFrom(...SAMPLES, Symbol())),
        (option, value) => {
          const chain = tomtom[service]();
          try {
            chain[option](value);
          } catch (error) {
            expect(error).toMatchObject({
              name: 'ValidationError',
              option,
              message: expect.stringContaining(option),
            });
            expect(error.message.length).toBeLessThan(500);
          }
          attempt(() => chain.toRequest());
        },
      ),
    );
  });
});

// A reader that is quadratic would take hours here, so the test needs no clock.
test.each(['1', ' ', '1,', '1 ', '(', 'a-', '°', '1:', 'circle(1,', '\ud83c', '1.', 'geo:'])(
  'no reader hangs on a megabyte of %j',
  (unit) => {
    const junk = `${unit.repeat(1e6 / unit.length)}!`;
    const options = new Map(
      Object.keys(services).flatMap((service) => fieldsOf(service).map((option) => [option, service])),
    );
    const accepted = [...options].filter(([option, service]) =>
      attempt(() => tomtom[service]()[option](junk)),
    );
    expect(accepted.length).toBeLessThan(options.size / 4);
    for (const setting of ['baseUrl', 'language'])
      expect(() => createClient({ [setting]: junk })).toThrow(ValidationError);
  },
);

test('any text as a query arrives as exactly one path segment, in a batch too', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('/', '..', '?', '#', '%2F', '\\', '%', '\ud83c', ',1'),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const query = `${pieces.join('')}.`;
      const chain = tomtom.geocode({ query });
      const [item] = tomtom.geocode([{ query }]).toRequest().body.batchItems;
      for (const url of [chain.toRequest().url, `https://api.tomtom.com/search/2${item.query}`]) {
        expect(new URL(url).pathname.split('/').map(decodeURIComponent)).toEqual([
          '',
          'search',
          '2',
          'geocode',
          `${chain.query()}.json`,
        ]);
      }
    }),
  );
});
