import type { Choice } from '../choice.js';
import { agrees, fold, type FormView, isDerived, isPart, type Values, valuesOf } from './view.js';

/** Why a form may not be sent. Each is the name of a label. */
export type Complaint = 'mustChoose' | 'chooseAgain' | 'needsNumber' | 'wrongCountry';

/** An address, and the position that belongs to it. */
export interface Anchor {
  /** `null` for a position whose address is not known. */
  street: string | null;
  /** The parts that came with it. */
  parts: Values;
  /** The values of the derived fields. */
  position: Values;
  choice?: Choice;
  complaint?: Complaint;
}

/** The address and the position as they stand. */
export const anchorOf = ({ street, fields }: FormView): Anchor => ({
  street,
  parts: valuesOf(fields.filter((field) => isPart(field) && field.value)),
  position: valuesOf(fields.filter(isDerived)),
});

/** In a form that binds the position, text without one is no saved address. */
export function pageAnchorOf(form: FormView): Anchor {
  const lacksPosition = form.fields.some(
    (field) => isDerived(field) && field.path.startsWith('position') && !field.value,
  );
  return { ...anchorOf(form), complaint: lacksPosition ? 'mustChoose' : undefined };
}

export const showsStreet = (form: FormView, anchor: Anchor | undefined): anchor is Anchor =>
  anchor?.street?.toLowerCase() === form.street.toLowerCase();

export const shows = (form: FormView, anchor: Anchor | undefined): anchor is Anchor =>
  showsStreet(form, anchor) &&
  form.fields.every((field) => !anchor.parts[field.id] || agrees(field, anchor.parts[field.id]!));

export const holdsPosition = ({ fields }: FormView, { position }: Anchor): boolean =>
  fields.every((field) => !isDerived(field) || field.value === (position[field.id] ?? ''));

export function isSamePlace({ street, choice: before }: Anchor, { place, postal }: Choice): boolean {
  if (before) return before.place.id === place.id && before.postal.line1 === postal.line1;
  return !!postal.line1 && `${fold(street)},`.startsWith(`${fold(postal.line1)},`);
}
