// What a choice writes in a form, and what it leaves to the user.
import { postalAddress } from '../../../entry/lite.js';
import { type Choice, withUnit } from '../choice.js';
import { textOf } from '../place-text.js';
import { valueFor } from './spellings.js';
import {
  agrees,
  type FieldView,
  fold,
  type FormView,
  isCity,
  isLockedCountry,
  isPostcode,
  isUsersOwn,
  type Values,
} from './view.js';

const isTyped = ({ author, value }: FieldView) => author === 'user' && !!value;
const isUnit = ({ path }: FieldView) => path === 'postal.line2';

/** The city or the postcode, if the user has changed just one of them. They may know better than the map. */
function correctionIn(fields: FieldView[], choice: Choice): FieldView | undefined {
  const changed = fields.filter((field) => (isCity(field) || isPostcode(field)) && isTyped(field));
  const [only, ...others] = changed.filter(
    (field) => valueFor(field, choice) && !agrees(field, valueFor(field, choice)),
  );
  return others.length ? undefined : only;
}

function isInDistrict({ value }: FieldView, { place }: Choice): boolean {
  return !!postalAddress(place, value).postalCode || fold(place.address?.postalCode).includes(fold(value));
}

/** The fields that keep their value. `isAgain` is whether the form had this place before. */
function keptFields(fields: FieldView[], choice: Choice, isAgain: boolean): FieldView[] {
  const correction = isAgain ? correctionIn(fields, choice) : undefined;
  const isSameTown = fields.every(
    (field) =>
      !isCity(field) || !field.value || field === correction || agrees(field, valueFor(field, choice)),
  );
  return fields.filter((field) => {
    if (field === correction || isLockedCountry(field)) return true;
    const value = valueFor(field, choice);
    // A unit that came with an earlier choice was typed too, so only another takes its place.
    if (isUsersOwn(field)) return !!field.value && (field.author !== 'box' || (isUnit(field) && !value));
    if (!isTyped(field) || (field.isBound && !field.path.startsWith('postal.'))) return false;
    if (value) return isPostcode(field) && agrees(field, value);
    if (isPostcode(field) && choice.place.address?.postalCode) return isInDistrict(field, choice);
    return field.options ? isAgain : isSameTown;
  });
}

/** The text for the box's input, and the value of each field that changes hands. What the place lacks is emptied. */
export function fill(form: FormView, choice: Choice, isAgain: boolean): { street: string; values: Values } {
  const { place, postal } = choice;
  const kept = keptFields(form.fields, choice, isAgain);
  const takesUnit = (field: FieldView) =>
    isUnit(field) && (!kept.includes(field) || agrees(field, postal.line2));
  const toLine = (line: string) => (!line || form.fields.some(takesUnit) ? line : withUnit(line, postal));
  const values: Values = {};
  for (const field of form.fields.filter((one) => !kept.includes(one))) {
    const value = valueFor(field, choice);
    values[field.id] = field.path === 'postal.line1' ? toLine(value) : value;
  }
  // A town has no street line, and would leave the input empty.
  return { street: toLine((form.isStreetLine && postal.line1) || textOf(place)), values };
}
