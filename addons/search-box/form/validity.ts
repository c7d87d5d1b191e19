import type { Field } from '../dom.js';

const complaints = new WeakMap<Field, string>();

export const hasComplaint = (field: Field): boolean =>
  field.validity.customError && field.validationMessage === complaints.get(field);

/** Sets the box's complaint, or with `''` takes it back. One that the page has set is left alone. */
export function complain(field: Field, message: string): void {
  const isPagesOwn = field.validity.customError && field.willValidate && !hasComplaint(field);
  if (isPagesOwn || !(message || complaints.get(field))) return;
  field.setCustomValidity(message);
  complaints.set(field, message);
}

/** The browser cannot show a complaint about a hidden field, so the button would just do nothing. */
export const isInSight = (field: Field): boolean => field.checkVisibility?.() ?? !field.closest('[hidden]');
