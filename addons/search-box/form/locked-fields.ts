import { type Field, writeField } from '../dom.js';
import { fieldsOf } from './ownership.js';

const ADDRESS_TOKEN = '[autocomplete*=address], [autocomplete*=postal], [autocomplete*=country]';
const NOT_FILLED = '[autocomplete*=line2], [autocomplete*=tel]';

/** The box's fields that the user cannot mend, and that so would go out with the wrong address. */
export function lockedFields(input: HTMLInputElement): Field[] {
  const byToken = input.closest('[autofill]') ? `, :is(${ADDRESS_TOKEN}):not(${NOT_FILLED})` : '';
  const selector = `:is([type=hidden], [readonly]):is([data-waychain]${byToken})`;
  return fieldsOf(input, selector).filter((field) => field !== input);
}

export function emptyLockedFields(input: HTMLInputElement): void {
  for (const field of lockedFields(input)) if (field.value) writeField(field, '');
}
