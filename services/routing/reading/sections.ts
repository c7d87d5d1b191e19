import { demand, fold } from '../../../src/kit.js';
import { SECTION_TYPES, type SectionType } from '../options/section-types.js';
import type { RouteSection } from '../types.js';
import { featureOf, type Lines, pointsOf, type RouteInput, stretch } from './route.js';

/** The API has renamed tollRoad. */
const kindOf = (type: unknown) => fold(type).replace(/_/g, '').replace('tollroad', 'toll');

/**
 * Gives a line for each section of a route, or for those of one `type`, such as `traffic` or `TOLL`.
 * A route has only the types that its `sectionType` asked for.
 */
export function routeSections(route: RouteInput, type?: SectionType | (string & {})): Lines<RouteSection> {
  const feature = featureOf(route);
  const { sections } = feature.properties;
  const points = pointsOf(feature);
  demand(sections, 'sectionType', "must be set on the route to get its sections, for example to 'traffic'");
  const wanted =
    type == null ? sections : sections.filter(({ sectionType }) => kindOf(sectionType) === kindOf(type));
  // A misspelled type would look like a route with no jams.
  const isKnown =
    type == null || wanted.length || SECTION_TYPES.some((known) => kindOf(known) === kindOf(type));
  demand(isKnown, 'type', `must be one of the values of sectionType: ${SECTION_TYPES.join(', ')}`);
  const features = wanted.map((section) =>
    stretch(points, section.startPointIndex, section.endPointIndex, { ...section }),
  );
  return { type: 'FeatureCollection', features };
}
