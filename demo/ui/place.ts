import type { Place } from 'waychain';
import type { Stop } from '../link.js';
import { h } from './dom.js';

/** The first line of an address: the street and number, without the city. */
export const shortAddress = (address: Place['address']): string =>
  address.freeformAddress?.split(', ')[0] ?? '';

export const nameOf = ({ poi, address }: Place): string => poi?.name ?? shortAddress(address);

export function detailOf({ poi, address, type }: Place): string {
  const kind =
    poi?.categories[0] ?? (type === 'Geography' ? 'area' : type.replace('Point ', '').toLowerCase());
  const where = poi ? shortAddress(address) : (address.municipalitySubdivision ?? address.municipality);
  return [kind.charAt(0).toUpperCase() + kind.slice(1), where].filter(Boolean).join(' · ');
}

export const toStop = (place: Place): Stop => ({ ...place.position, label: nameOf(place) });

export const placeText = (place: Place): HTMLElement =>
  h('span', { class: 'text' }, h('strong', {}, nameOf(place)), h('small', {}, detailOf(place)));

export const placeRow = (place: Place, index: number, aside?: string): HTMLElement[] => [
  h('span', { class: 'number' }, `${index + 1}`),
  placeText(place),
  h('small', { class: 'aside' }, aside),
];
