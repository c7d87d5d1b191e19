import type { Entry } from '../../search/entry.js';
import type { Gazetteer } from '../../world.js';
import { parserOf } from '../../search/parser.js';
import { respelled, wordsOf } from '../../search/words.js';
import { districtAt, districts, findById, municipality, type PlaceEntry, places } from './catalogue.js';
import { describe } from './describe.js';
import { addressesNear, geographyAt, speedLimitAt } from './nearby.js';
import { crossings, findAddress, nearestCrossings, streets } from './streets.js';

const ABBREVIATIONS = `avenida av ave avda, bulevar bv br bvar blvr blvd boulevard, general gral, doctor dr, ingeniero ing,
  coronel cnel, rambla rbla`;
const districtWords = new Set(districts.flatMap(({ name }) => wordsOf(respelled(name))));

const parser = parserOf({
  abbreviations: ABBREVIATIONS,
  places,
  names: [...streets, municipality, ...districts],
  crossings,
  houseAt: ({ name }, number) => (/^\d+$/.test(number) ? findAddress(name, +number) : undefined),
  describe,
  isLocal: (word) => districtWords.has(word) || /^1[12]\d00$/.test(word),
  textsOf: ({ record, street = '', position }: Entry & Partial<PlaceEntry>) =>
    record ? { kind: record.kinds, where: `${street} ${districtAt(position).name}` } : {},
});

const isKnown = (area: string) =>
  !area || parser.findAddresses(area, { typos: 1, typeahead: false }).some(({ entry }) => entry.entityType);

function queryOf(part: (name: string) => string): string {
  if (!['municipality', 'countrySubdivision'].map(part).every(isKnown)) return '';
  if (!part('streetName')) return part('municipalitySubdivision') || part('municipality');
  return part('crossStreet')
    ? `${part('streetName')} & ${part('crossStreet')}`
    : `${part('streetName')} ${part('streetNumber')}`;
}

export const gazetteer: Gazetteer = {
  places,
  lacks: ['openingHours', 'mapcodes', 'relatedPois', 'extendedPostalCodesFor'],
  ...parser,
  findById,
  queryOf,
  isInCountry: (_entry, code) => code === 'UY' || code === 'URY',
  describe,
  addressesNear,
  crossingsNear: nearestCrossings,
  geographyAt,
  speedLimitAt,
};
