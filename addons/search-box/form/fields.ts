// Reads a box's fields into plain data, and writes them.
import type { Field } from '../dom.js';
import { authorOf, writeField } from './authors.js';
import { autofillFields, pathOf } from './autofill.js';
import { fieldsOf, withoutDoubtful } from './ownership.js';
import type { FieldView, FormView } from './view.js';

export const idOf = (field: Field): string => `${pathOf(field)} ${field.name || field.id}`;

const isCountry = (field: Field) => /country(Code(ISO3)?)?$/.test(pathOf(field));

/** The country goes first, as a page may answer it with another list of states. */
export const targetsOf = (input: HTMLInputElement): Field[] =>
  [...withoutDoubtful(fieldsOf(input, '[data-waychain]')), ...autofillFields(input)]
    .filter((field) => field !== input)
    .sort((one, other) => Number(isCountry(other)) - Number(isCountry(one)));

const radiosOf = ({ form, name }: Field) =>
  (Array.from(form!.elements) as HTMLInputElement[]).filter(
    (other) => other.type === 'radio' && other.name === name,
  );

/** A field's options, its value, and the value that the page's markup gave it. */
function contentOf(field: Field): {
  options?: FieldView['options'];
  value: string;
  initial: string | undefined;
} {
  if ('options' in field) {
    const options = Array.from(field.options);
    const initial = options.find(({ defaultSelected }) => defaultSelected)?.value;
    return { options: options.map(({ value, text }) => ({ value, text })), value: field.value, initial };
  }
  if (field.type !== 'radio') return { value: field.value, initial: field.defaultValue };
  const radios = radiosOf(field);
  return {
    options: radios.map(({ value, labels }) => ({ value, text: labels?.[0]?.textContent ?? '' })),
    value: radios.find(({ checked }) => checked)?.value ?? '',
    initial: radios.find(({ defaultChecked }) => defaultChecked)?.value,
  };
}

/** With `asLoaded`, the markup's values count, as Back or a quick typist may have put others in already. */
export function viewOf(input: HTMLInputElement, targets: Field[], asLoaded = false): FormView {
  const fields = targets.map((field): FieldView => {
    const { options, value, initial } = contentOf(field);
    const { maxLength } = field as HTMLInputElement;
    return {
      id: idOf(field),
      path: pathOf(field),
      value: (asLoaded && initial) || value,
      author: authorOf(field),
      isBound: !!field.dataset.waychain,
      isLocked: field.matches('[type=hidden], [readonly]'),
      options,
      maxLength: maxLength > 0 ? maxLength : undefined,
    };
  });
  const isStreetLine = !!input.closest('[autofill]') && pathOf(input) === 'postal.line1';
  return { street: (asLoaded && input.defaultValue) || input.value, isStreetLine, fields };
}

export function setField(field: Field, value: string): void {
  if (field.type !== 'radio') return writeField(field, value);
  for (const radio of radiosOf(field)) {
    // React hears of a radio button only by its click.
    if (radio.value === value && !radio.checked) radio.click();
    if (radio.value !== value) radio.checked = false;
  }
}
