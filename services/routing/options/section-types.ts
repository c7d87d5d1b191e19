export const SECTION_TYPES = [
  'travelMode',
  'carTrain',
  'ferry',
  'tunnel',
  'motorway',
  'pedestrian',
  'toll',
  'tollVignette',
  'country',
  'traffic',
  'carpool',
  'urban',
  'unpaved',
  'lowEmissionZone',
  'speedLimit',
  'roadShields',
  'importantRoadStretch',
  'lanes',
] as const;

export type SectionType = (typeof SECTION_TYPES)[number];
