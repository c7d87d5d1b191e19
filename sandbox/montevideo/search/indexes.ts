import { indexOf } from '../../search/text-index.js';
import { districtAt, districts, municipality, places } from './catalogue.js';
import { streets } from './streets.js';
import { isTitle, keywordsOf } from './words.js';

const wording = { keywordsOf, isOptional: isTitle };

export const matchPlaces = indexOf(places, {
  ...wording,
  textsOf: ({ record, street = '', position }) => ({
    kind: record.kinds,
    where: `${street} ${districtAt(position).name}`,
  }),
});
export const matchStreets = indexOf(streets, wording);
export const matchGeographies = indexOf([municipality, ...districts], wording);
