import type { LayerGroup, Marker } from 'leaflet';
import type { Place } from 'waychain';
import { placeMarker } from '../map/markers.js';
import type { Context } from '../tools/tool.js';
import { h } from './dom.js';
import { placeRow, placeText } from './place.js';

/** The open card is part of the state, and so of the link. */
function keepInState({ state, save, amend, signal }: Context, marker: Marker, id: string): void {
  marker.on('popupopen', () => {
    state.opened = id;
    save();
  });
  marker.on('popupclose', () => {
    if (signal.aborted || state.opened !== id) return;
    state.opened = undefined;
    amend();
  });
}

/** A numbered list of places, each of which opens the card of its marker on `layer`. */
export function placeResults<Found extends Place>(
  context: Context,
  places: Found[],
  layer: LayerGroup,
  aside?: (place: Found) => string,
  cardOf: (place: Found) => HTMLElement = placeText,
): HTMLElement {
  const rows = places.map((place, index) => {
    const marker = placeMarker(place, index).bindPopup(cardOf(place), { minWidth: 230 }).addTo(layer);
    keepInState(context, marker, place.id);
    // Once the map has been framed.
    if (place.id === context.state.opened) queueMicrotask(() => marker.openPopup());
    const attributes = { type: 'button', onclick: () => marker.openPopup() };
    return h('li', {}, h('button', attributes, ...placeRow(place, index, aside?.(place))));
  });
  return h('ol', { class: 'places' }, ...rows);
}
