// Both worlds, on addresses as people write them.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createClient } from 'waychain';
import { sandboxFetch } from 'waychain/sandbox';
import { createSandbox } from 'waychain/sandbox/custom';

const house = (streetNumber) => ({
  position: [52.5, 13.4 + streetNumber / 1e4],
  address: { streetName: 'Königstraße', streetNumber, municipality: 'Berlin', countryCode: 'DE' },
});
const places = [house(2), house(14)];

const WORLDS = [
  { fetch: sandboxFetch, streets: ['Colonia', 'calle colonia'], number: '1329', town: 'Montevideo' },
  {
    fetch: createSandbox({ places }),
    streets: ['Königstraße', 'Koenigstr.', 'König Strasse'],
    number: '14',
    town: 'Berlin',
  },
];

describe.each(WORLDS)('in $town', ({ fetch, streets, number, town }) => {
  const best = (query) => createClient({ fetch }).geocode(query).bestResult(true).go();
  const written = fc.record({
    street: fc.constantFrom(...streets),
    beside: fc.constantFrom('', ' dpto 4', ' #4', '/4', ', Apt. 4B', ' Whg 2', ', c/o Ames'),
    ending: fc.constantFrom('', `, ${town}`),
  });

  test('a house is found whatever stands beside it', () =>
    fc.assert(
      fc.asyncProperty(written, async ({ street, beside, ending }) => {
        expect((await best(`${street} ${number}${beside}${ending}`))?.address.streetNumber).toBe(number);
      }),
      { numRuns: 60 },
    ));

  test.each(['', ' 99999'])(
    'a street with the number "%s" gives the street, and no other house',
    async (other) => {
      expect((await best(`${streets[0]}${other}, ${town}`)).type).toBe('Street');
    },
  );
});

test('times are in UTC, or in the time zone that is given', async () => {
  async function departure(timeZone) {
    const tomtom = createClient({ fetch: createSandbox({ places, timeZone }) });
    const route = await tomtom.routing({ locations: places, departAt: '2040-07-02T03:30:00Z' }).go();
    return route.features[0].properties.summary.departureTime;
  }
  expect(await departure()).toMatch(/T03:30:00(Z|\+00:00)/);
  expect(await departure('Europe/Berlin')).toBe('2040-07-02T05:30:00+02:00');
});
