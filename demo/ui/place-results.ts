import type { LayerGroup, Marker } from 'leaflet';
import type { Place } from 'waychain';
import { placeMarker } from '../map/markers.js';
import { h } from './dom.js';
import { placeRow, placeText } from './place.js';

/** A numbered list of places, each of which opens its marker. */
export function placeList<Found extends Place>(
  markers: Map<Found, Marker>,
  aside?: (place: Found) => string,
): HTMLElement {
  const rows = Array.from(markers, ([place, marker], index) => {
    const onclick = () => marker.openPopup();
    return h('li', {}, h('button', { type: 'button', onclick }, ...placeRow(place, index, aside?.(place))));
  });
  return h('ol', { class: 'places' }, ...rows);
}

/** The same list, with its markers put on `layer`. */
export function placeResults<Found extends Place>(
  places: Found[],
  layer: LayerGroup,
  aside?: (place: Found) => string,
): HTMLElement {
  const toMarker = (place: Found, index: number) =>
    placeMarker(place, index).bindPopup(placeText(place)).addTo(layer);
  return placeList(new Map(places.map((place, index) => [place, toMarker(place, index)])), aside);
}
