import type { Gazetteer } from '../../world.js';
import { findById, places } from './catalogue.js';
import { describe } from './describe.js';
import { findAddresses, findPlaces } from './find.js';
import { matchGeographies } from './indexes.js';
import { addressesNear, geographyAt, speedLimitAt } from './nearby.js';
import { nearestCrossings } from './streets.js';
import { keywordsOf } from './words.js';

const isKnown = (area: string) =>
  !area || matchGeographies(keywordsOf(area), { typos: 1, typeahead: false }).length > 0;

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
  timeZone: 'America/Montevideo',
  findPlaces,
  findAddresses,
  findById,
  queryOf,
  isInCountry: (_entry, code) => code === 'UY' || code === 'URY',
  describe,
  addressesNear,
  crossingsNear: nearestCrossings,
  geographyAt,
  speedLimitAt,
};
