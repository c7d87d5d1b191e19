import type { Field } from '../dom.js';
import { authorOf, writeField } from './authors.js';
import { autofillFields } from './autofill.js';
import { fieldsOf } from './ownership.js';
import { isUsersOwn } from './values.js';

/** The box's fields that the user cannot mend, and that so would go out with the wrong address. */
export const lockedFields = (input: HTMLInputElement): Field[] =>
  [...fieldsOf(input, '[data-waychain]'), ...autofillFields(input)].filter(
    (field) =>
      field !== input &&
      field.matches('[type=hidden], [readonly]') &&
      (field.dataset.waychain || !isUsersOwn(field) || authorOf(field) === 'box'),
  );

export function emptyLockedFields(input: HTMLInputElement): void {
  for (const field of lockedFields(input)) if (field.value) writeField(field, '');
}
