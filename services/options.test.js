// Walks the field table of every service.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { registry } from '../src/client/define-service.ts';
import { createClient, ValidationError } from '../entry/index.ts';
import { attempt, sampleCall, SAMPLES } from '../testing/option-samples.js';
import * as services from './index.ts';

const tomtom = createClient({ key: 'k' });
const definitionOf = (service) => registry.get(services[service]).definition;
const fieldsOf = (service) => Object.keys(definitionOf(service).fields);

/** They steer the SDK, or are v4's and have no effect. */
const LOCAL = [
  'unwrapBbox',
  'storeResult',
  'spatialKeys',
  'maxCells',
  'onProgress',
  'onResult',
  'onPause',
  'resume',
  'journal',
  'stopSignal',
];
const RENAMED = { offset: 'ofs', center: 'lat', bestResult: 'limit', boundingBox: /topLeft|bbox/ };
const RENAMED_IN_PLACES = {
  limit: 'maxResults',
  center: 'origin',
  radius: 'radiusInMeters',
  boundingBox: 'rectangle',
  countrySet: 'countryCodesIso2',
  language: 'Accept-Language',
  view: 'geopoliticalView',
  sessionId: 'Session-Id',
  fields: 'Attributes',
};
const IN_PATH = ['query', 'place', 'position', 'locations', 'origin', 'style', 'zoom'];

describe.each(Object.keys(services))('%s', (service) => {
  test('sends every option but the local ones, under its name, and again after toJSON', () => {
    for (const option of fieldsOf(service)) {
      const found = sampleCall(tomtom[service], option);
      expect(found, `a valid call with ${option}`).toBeDefined();
      const { chain, sent, before } = found;
      // An option with a default is in every request.
      const isAlwaysSent = option in (definitionOf(service).defaults ?? {});
      expect(sent === before && !isAlwaysSent, `${option} is local`).toBe(LOCAL.includes(option));
      if (![...LOCAL, ...IN_PATH].includes(option))
        expect(sent).toMatch(
          (sent.includes('/orbis/') ? RENAMED_IN_PLACES : RENAMED)[option] ?? RegExp(`[?&"]${option}[="]`),
        );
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

// A reader that is quadratic would take minutes here, so the test needs no clock.
test.each(['1', ' ', '1,', '1 ', '(', 'a-', '°', '1:', 'circle(1,', '\ud83c', '1.', 'geo:'])(
  'no reader hangs on 300 kB of %j',
  (unit) => {
    const junk = `${unit.repeat(3e5 / unit.length)}!`;
    const fields = Object.keys(services).flatMap((service) => Object.values(definitionOf(service).fields));
    const readers = [...new Set(fields.map(({ validator }) => validator))];
    const accepting = readers.filter((read) => attempt(() => read(junk, 'option')));
    expect(accepting.length).toBeLessThan(readers.length / 4);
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
