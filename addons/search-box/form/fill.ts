import type { Place } from '../../../entry/index.js';
import { type Field, writeField } from '../dom.js';
import { streetLineOf } from '../street-line.js';
import { autofillFields } from './autofill.js';
import { fieldsOf, withoutDoubtful } from './ownership.js';

/** The text at a path such as `address.postalCode` or `poi.categories[0]`, or none. */
function textAt(place: Place, path: string): string {
  if (path.trim() === 'streetLine') return streetLineOf(place.address ?? {});
  let value: unknown = place;
  for (const name of path.match(/[^.[\]\s]+/g) ?? [])
    value = (value as Record<string, unknown> | undefined)?.[name];
  if (value == null || typeof value === 'function') return '';
  return typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;
}

const fold = (text: string | null | undefined) => text?.trim().toLowerCase();

/** The first choice that fits a spelling, by its value or else by its words. */
function choiceFor<Choice extends { value: string }>(
  choices: Choice[],
  spellings: string[],
  wordsOf: (choice: Choice) => string | null | undefined,
) {
  return spellings.flatMap((spelling) => [
    ...choices.filter((choice) => fold(choice.value) === fold(spelling)),
    ...choices.filter((choice) => spelling && fold(wordsOf(choice)) === fold(spelling)),
  ])[0];
}

function checkRadio({ form, name }: HTMLInputElement, spellings: string[]): void {
  const group = (Array.from(form!.elements) as HTMLInputElement[]).filter(
    (other) => other.type === 'radio' && other.name === name,
  );
  const radio = choiceFor(group, spellings, ({ labels }) => labels?.[0]?.textContent);
  // React hears of a radio button only by its click.
  if (radio && !radio.checked) radio.click();
}

function fillField(field: Field, spellings: string[]): void {
  if (field.type === 'radio') return checkRadio(field as HTMLInputElement, spellings);
  if ('options' in field) {
    const option = choiceFor(Array.from(field.options), spellings, ({ text }) => text);
    if (option) writeField(field, option.value);
    return;
  }
  const fits = (text: string) => !(field.maxLength > 0 && text.length > field.maxLength);
  writeField(field, spellings.find(fits) ?? spellings[0] ?? '');
}

/** Fills the fields of the input's box. What the place lacks is emptied, so nothing stays of an earlier one. */
export function fillForm(input: HTMLInputElement, place: Place, isAutofill: boolean): void {
  const marked = withoutDoubtful(fieldsOf(input, '[data-waychain]')).map((field): [Field, string[]] => [
    field,
    [textAt(place, field.dataset.waychain!)],
  ]);
  const byToken = isAutofill ? autofillFields(input, place.address ?? {}) : [];
  // The country goes first, as a page may answer it with another list of states.
  const isCountry = ([field]: [Field, string[]]) =>
    /country(Code(ISO3)?|-name)?$/.test(field.dataset.waychain ?? field.getAttribute('autocomplete')!);
  const fields = [...marked, ...byToken].sort(
    (one, other) => Number(isCountry(other)) - Number(isCountry(one)),
  );
  for (const [field, spellings] of fields) fillField(field, spellings);
}
