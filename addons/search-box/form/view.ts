// A form as plain data. The rules of `model.ts` know nothing else of the page.

export interface FieldView {
  /** The same for a field that the page has replaced with its like. */
  id: string;
  /** What it is to hold, such as `postal.city` or `position.lat`. */
  path: string;
  value: string;
  /** Who gave it this value. */
  author: 'user' | 'box' | 'page';
  /** It has `data-waychain`, and is not just found by `autofill`. */
  isBound?: boolean;
  /** Hidden or read-only, so that the user cannot correct it. */
  isLocked?: boolean;
  /** Of a select, or of a group of radio buttons. */
  options?: { value: string; text: string }[];
  maxLength?: number;
}

export interface FormView {
  /** The text of the box's own input. */
  street: string;
  /** Whether that takes just the street and the number. */
  isStreetLine: boolean;
  fields: FieldView[];
}

/** By field id. */
export type Values = Record<string, string>;

export const isCity = ({ path }: FieldView): boolean => /\.(city|localName|municipality)$/.test(path);
export const isPostcode = ({ path }: FieldView): boolean => /postalCode$/i.test(path);
export const isCountry = ({ path }: FieldView): boolean => /\.country(Code(ISO3)?)?$/.test(path);

/** A flat or a company does not follow from the street. */
export const isUsersOwn = ({ path }: FieldView): boolean => /^postal.(line2|organization)/.test(path);

/** The page has fixed the country. A hidden field with `data-waychain` is rather there to be filled. */
export const isLockedCountry = (field: FieldView): boolean =>
  isCountry(field) && !!field.isLocked && !field.isBound && !!field.value && field.author !== 'box';

/** The position, and whatever else the user cannot correct, and so must not outlive its address. */
export const isDerived = (field: FieldView): boolean =>
  !!field.isLocked &&
  !isLockedCountry(field) &&
  (!!field.isBound || !isUsersOwn(field) || field.author === 'box');

/** The street, the city, the state, the postcode or the country, in a field that the user can change. */
export const isPart = (field: FieldView): boolean =>
  !field.isLocked &&
  (isCity(field) ||
    isPostcode(field) ||
    isCountry(field) ||
    /line1|state|street|countrySub/.test(field.path));

export const valuesOf = (fields: FieldView[]): Values =>
  Object.fromEntries(fields.map(({ id, value }) => [id, value]));

/** Without case, accents, spaces or hyphens. */
export const fold = (text: string | null | undefined): string =>
  (text ?? '')
    .normalize('NFD')
    .replace(/[\u0300-\u036f\s'’-]/g, '')
    .toLowerCase();

/** Whether a field still has this value. A postcode may have been extended. */
export const agrees = (field: FieldView, value: string): boolean =>
  isPostcode(field) ? fold(field.value).startsWith(fold(value)) : fold(field.value) === fold(value);
