import type { Place } from 'waychain';
import type { Stop } from '../link.js';
import { h } from './dom.js';

/** The first line of an address: the street and number, without the city. */
export const shortAddress = (address: Place['address']): string =>
  address.freeformAddress?.split(', ')[0] ?? '';

export const nameOf = ({ poi, address }: Place): string => poi?.name ?? shortAddress(address);

export const districtOf = (address: Place['address']): string | undefined =>
  address.municipalitySubdivision ?? address.municipality;

function detailOf({ poi, address, type }: Place): string {
  const kind =
    poi?.categories[0] ?? (type === 'Geography' ? 'area' : type.replace('Point ', '').toLowerCase());
  const where = poi ? shortAddress(address) : districtOf(address);
  return [kind.charAt(0).toUpperCase() + kind.slice(1), where].filter(Boolean).join(' · ');
}

export const toStop = (place: Place): Stop => ({ ...place.position, label: nameOf(place) });

export const twoLines = (title: string, detail: string | undefined): HTMLElement =>
  h('span', { class: 'text' }, h('strong', {}, title), h('small', {}, detail));

export const placeText = (place: Place): HTMLElement => twoLines(nameOf(place), detailOf(place));

export const placeRow = (place: Place, index: number, aside?: string): HTMLElement[] => [
  h('span', { class: 'number' }, `${index + 1}`),
  placeText(place),
  h('small', { class: 'aside' }, aside),
];
