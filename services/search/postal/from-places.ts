import { demand } from '../../../src/kit.js';
import type { PlaceDetails } from '../../places/types.js';
import type { Address } from '../types.js';

/** What `postalAddress` reads of a classic result. */
export interface Addressed {
  address?: Address;
  poi?: { name?: string; categories?: string[] };
  type?: string;
}

/** A place of Places Search, in the fields of classic search. */
export function fromPlacesSearch({
  type,
  title,
  subtitles = [],
  address,
  position,
}: PlaceDetails): Addressed {
  demand(
    address ?? position,
    'place',
    'is a suggestion, which has no address. Pass it to placeDetails first',
  );
  const { street, houseNumber, countryCodeIso2, neighborhood, ...sameNames } = address ?? {};
  return {
    type: type === 'intersection' ? 'Cross Street' : type,
    poi: { name: type === 'poi' ? title : undefined },
    address: {
      ...sameNames,
      streetName: street,
      streetNumber: houseNumber,
      neighbourhood: neighborhood,
      localName: address?.municipality,
      countryCode: countryCodeIso2,
      countrySubdivisionCode: address?.countrySubdivisionCodeIso?.split('-').pop(),
      freeformAddress: [...(type === 'poi' ? [] : [title]), ...subtitles].join(', '),
    },
  };
}
