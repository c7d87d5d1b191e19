import type { LayerGroup } from 'leaflet';
import type { Place } from 'waychain';
import { placeMarker } from '../map/markers.js';
import { h } from './dom.js';
import { placeRow, placeText } from './place.js';

/** A numbered list of places, each of which opens its marker on `layer`. */
export function placeResults<Found extends Place>(
  places: Found[],
  layer: LayerGroup,
  aside?: (place: Found) => string,
): HTMLElement {
  const rows = places.map((place, index) => {
    const marker = placeMarker(place, index).bindPopup(placeText(place)).addTo(layer);
    const onclick = () => marker.openPopup();
    return h('li', {}, h('button', { type: 'button', onclick }, ...placeRow(place, index, aside?.(place))));
  });
  return h('ol', { class: 'places' }, ...rows);
}
