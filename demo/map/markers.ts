import { divIcon, type Marker, marker } from 'leaflet';
import type { LatLon, Place } from 'waychain';
import type { Stop } from '../link.js';
import { h } from '../ui/dom.js';
import { nameOf } from '../ui/place.js';
import { toLatLon } from './map.js';

const pin = (text: string, kind: string, size: number) =>
  divIcon({
    html: h('span', {}, text),
    className: `pin ${kind}`,
    iconSize: [size, size],
    popupAnchor: [0, -size / 2],
  });

export const placeMarker = (place: Place, index: number): Marker =>
  marker([place.position.lat, place.position.lon], {
    icon: pin(`${index + 1}`, 'place', 26),
    title: nameOf(place),
    riseOnHover: true,
  });

export function stopMarker(
  { lat, lon, label }: Stop,
  letter: string,
  onMove: (position: LatLon) => void,
): Marker {
  const stop = marker([lat, lon], {
    icon: pin(letter, 'stop', 32),
    title: label,
    draggable: true,
    zIndexOffset: 1000,
  });
  return stop.on('dragend', () => onMove(toLatLon(stop.getLatLng())));
}
