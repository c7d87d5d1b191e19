import type { Place } from '../../entry/index.js';
import { type Field, writeField } from './dom.js';

function markedFields({ form }: HTMLInputElement): Field[] {
  return Array.from(form?.elements ?? []).filter((field): field is Field =>
    field.hasAttribute('data-waychain'),
  );
}

/** The text at a path such as `address.postalCode` or `poi.categories[0]`, or none. */
function textAt(place: Place, path: string): string {
  let value: unknown = place;
  for (const name of path.match(/[^.[\]\s]+/g) ?? [])
    value = (value as Record<string, unknown> | undefined)?.[name];
  if (value == null || typeof value === 'function') return '';
  return typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;
}

/** Fills the marked fields of the input's form. What the place lacks is emptied, so nothing stays of an earlier one. */
export function fillForm(input: HTMLInputElement, place: Place): void {
  for (const field of markedFields(input)) writeField(field, textAt(place, field.dataset.waychain!));
}

/** Empties the marked fields that the user cannot mend, which would otherwise go out with the wrong text. */
export function emptyHiddenFields(input: HTMLInputElement): void {
  for (const field of markedFields(input)) {
    if (field.type === 'hidden' || field.hasAttribute('readonly')) writeField(field, '');
  }
}
