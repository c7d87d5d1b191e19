// The six promises of docs/search-box.md, on random walks through a checkout.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toChoice } from '../choice.ts';
import { INITIAL_STATE, next } from './model.ts';

const place = (streetNumber, streetName, localName, postalCode, countryCode, lat) => ({
  type: 'Point Address',
  id: `${lat}`,
  position: { lat },
  address: {
    streetNumber,
    streetName,
    localName,
    postalCode,
    countryCode,
    freeformAddress: `${streetNumber} ${streetName}, ${localName}`,
  },
});
const PLACES = [
  place('4', 'Heron Way', 'Lowell', '01850', 'US', 1),
  place('6', 'Heron Way', 'Lowell', '01850', 'US', 2),
  place('90', 'Otter Lane', 'Moab', '84532', 'US', 3),
  place('8', 'Cedar Row', 'Guelph', 'N1H 3A4', 'CA', 4),
];
const BLANK = { street: '', unit: '', city: '', zip: '', country: 'US', lat: '' };
const SAVED = { street: '90 Otter Lane', unit: '', city: 'Moab', zip: '84532', country: 'US', lat: '3.5' };
const PATHS = {
  unit: 'postal.line2',
  city: 'postal.city',
  zip: 'postal.postalCode',
  country: 'postal.countryCode',
  lat: 'position.lat',
};
const COUNTRIES = {
  editable: {},
  locked: { isLocked: true },
  'select of one': { options: [{ value: 'US', text: 'USA' }] },
};

/** A page that does what the model says. It notes each address that has been given a position. */
function checkout(initial, country) {
  const page = { values: { ...initial }, authors: {}, state: INITIAL_STATE, complaint: undefined };
  const view = () => ({
    street: page.values.street,
    isStreetLine: true,
    fields: Object.entries(PATHS).map(([id, path]) => ({
      id,
      path,
      value: page.values[id],
      author: page.authors[id] ?? 'page',
      ...{ lat: { isBound: true, isLocked: true }, country: COUNTRIES[country] }[id],
    })),
  });
  page.send = (event) => {
    const { state, street = page.values.street, writes, complaint } = next(page.state, event, view());
    Object.assign(page, { state, complaint, values: { ...page.values, ...writes, street } });
    for (const id in writes) page.authors[id] = 'box';
  };
  page.type = (id, text) => {
    page.values[id] = text;
    page.authors[id] = 'user';
    page.send({ type: 'review' });
  };
  page.send({ type: 'load', initial: view(), isTypedOver: false });
  return page;
}

const edit = (id, ...texts) => fc.record({ id: fc.constant(id), text: fc.constantFrom(...texts) });
const steps = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      chooses: fc.constantFrom(...PLACES),
      unit: fc.constantFrom('', '', 'apt 2', 'c/o Ames'),
    }),
  },
  edit('street', '', '4 Her', '90 Otter Lane'),
  edit('city', '', 'Salem', 'Moab'),
  edit('zip', '', '11111', '01850-1000', '84532-2000'),
  edit('unit', '', 'Rear'),
  fc.constantFrom({ resets: true }, { rerenders: true }),
);

const fits = (values, address) =>
  ['street', 'city', 'country'].every((id) => values[id] === address[id]) &&
  values.zip.startsWith(address.zip);

function choose(page, { chooses, unit }, { country, last }) {
  const { streetNumber, streetName, localName: city, postalCode: zip, countryCode } = chooses.address;
  const line = `${streetNumber} ${streetName}`;
  page.type('street', `${line} ${unit}`.toLowerCase());
  const before = { ...page.values };
  const corrected = Object.entries({ city, zip }).filter(
    ([id, own]) => page.authors[id] === 'user' && before[id] && !before[id].startsWith(own),
  );
  page.send({ type: 'choose', choice: toChoice(chooses, before.street) });
  const { values, complaint } = page;

  // 4
  if (unit) expect(`${values.street} ${values.unit}`).toContain(unit.toLowerCase());
  else expect(values.unit).toBe(before.unit);
  // 5
  if (countryCode !== 'US' && country !== 'editable') {
    expect([values.lat, complaint]).toEqual(['', 'wrongCountry']);
    return undefined;
  }
  // 3 and 6
  const [kept] = last?.startsWith(line) && corrected.length === 1 ? corrected[0] : [];
  expect([values.lat, complaint, values.street.split(',')[0]]).toEqual([
    `${chooses.position.lat}`,
    undefined,
    line,
  ]);
  expect([values.city, values.zip.slice(0, zip.length)]).toEqual([
    kept === 'city' ? before.city : city,
    kept === 'zip' ? before.zip.slice(0, zip.length) : zip,
  ]);
  return { ...values };
}

test('each promise holds after each step', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(BLANK, SAVED),
      fc.constantFrom(...Object.keys(COUNTRIES)),
      fc.array(steps, { maxLength: 14, size: 'max' }),
      (initial, country, walk) => {
        const page = checkout(initial, country);
        let anchor = initial.lat ? initial : undefined;
        let last = anchor?.street;
        for (const step of walk) {
          const before = { ...page.values };
          if (step.chooses) {
            anchor = choose(page, step, { country, last });
            last = anchor?.street;
          } else if (step.resets) {
            Object.assign(page, { values: { ...initial, lat: before.lat }, authors: {} });
            page.send({ type: 'reset' });
            // 3
            expect(page.values).toEqual(initial);
            [anchor, last] = initial.lat ? [initial, initial.street] : [];
          } else if (step.rerenders) {
            page.values.lat = initial.lat;
            page.send({ type: 'review' });
          } else {
            page.type(step.id, step.text);
            // 1
            expect(page.values).toEqual({ ...before, [step.id]: step.text, lat: page.values.lat });
          }

          // 2
          if (anchor && !fits(page.values, anchor)) anchor = undefined;
          const showsSaved = !!initial.lat && fits(page.values, initial);
          expect(anchor || showsSaved ? [anchor?.lat, showsSaved && initial.lat] : ['']).toContain(
            page.values.lat,
          );
          expect(!!page.state.chosen?.choice).toBe(!!anchor && anchor !== initial);
          if (page.values.street) expect(!page.complaint).toBe(!!page.values.lat);
          if (showsSaved) last = initial.street;
          // 5
          if (country !== 'editable') expect(page.values.country).toBe('US');
        }
      },
    ),
    { numRuns: 400 },
  ));

test('text that has no position is no saved address', () => {
  expect(checkout({ ...SAVED, lat: '' }, 'editable').complaint).toBe('mustChoose');
});

test('after a correction, the complaint asks for the same choice again', () => {
  const page = checkout(SAVED, 'editable');
  page.type('city', 'Salem');
  expect([page.values.lat, page.complaint]).toEqual(['', 'chooseAgain']);
});
