import { type Choice, withUnit } from '../choice.js';
import type { Field } from '../dom.js';
import { textOf } from '../place-text.js';
import { authorOf, writeField } from './authors.js';
import { autofillFields, pathOf } from './autofill.js';
import { checkRadio, fillSelect, fold } from './options.js';
import { fieldsOf, withoutDoubtful } from './ownership.js';
import { keepsItsValue, spellingsFor } from './values.js';

/** How long a page may take to answer a new country with its states. */
const OPTIONS_MAY_COME_FOR = 10_000;

const isCountry = (field: Field) => /country(Code(ISO3)?)?$/.test(pathOf(field));

/** The country goes first, as a page may answer it with another list of states. */
const targetsOf = (input: HTMLInputElement) =>
  [...withoutDoubtful(fieldsOf(input, '[data-waychain]')), ...autofillFields(input)].sort(
    (one, other) => Number(isCountry(other)) - Number(isCountry(one)),
  );

function fillField(field: Field, choice: Choice, addUnit: (line: string) => string): void {
  if (keepsItsValue(field, choice)) return;
  const spellings = spellingsFor(field, choice);
  if (field.type === 'radio') return checkRadio(field as HTMLInputElement, spellings);
  if ('options' in field) return fillSelect(field, spellings);
  const fits = (text: string) => !(field.maxLength > 0 && text.length > field.maxLength);
  const text = spellings.find(fits) ?? spellings[0] ?? '';
  writeField(field, text && pathOf(field) === 'postal.line1' ? addUnit(text) : text);
}

/**
 * Fills the input and the fields of its box. What the place lacks is emptied, so nothing stays of an earlier one.
 * Selects whose options come a little later are filled then, unless `signal` has fired.
 */
export function fillForm(input: HTMLInputElement, choice: Choice, signal: AbortSignal): void {
  const { place, postal } = choice;
  const targets = targetsOf(input);
  const takesUnit = (field: Field) =>
    pathOf(field) === 'postal.line2' &&
    (!keepsItsValue(field, choice) || fold(field.value) === fold(postal.line2));
  const addUnit = targets.some(takesUnit) ? (line: string) => line : (line: string) => withUnit(line, postal);
  // A town has no street line, and would leave the input empty.
  const isStreetLine = !!input.closest('[autofill]') && pathOf(input) === 'postal.line1' && postal.line1;
  writeField(input, addUnit(isStreetLine ? postal.line1 : textOf(place)));

  const filled = new Map<Field, string>();
  function fillNew(fields: Field[]): void {
    for (const field of fields) {
      const options = 'options' in field ? Array.from(field.options, ({ value }) => value).join() : '';
      if (filled.get(field) === options || (filled.has(field) && authorOf(field) === 'user')) continue;
      filled.set(field, options);
      fillField(field, choice, addUnit);
    }
  }
  fillNew(targets);

  if (!input.form || !targets.length) return;
  const endsAt = Date.now() + OPTIONS_MAY_COME_FOR;
  const observer = new MutationObserver(() => (Date.now() < endsAt ? fillLate() : observer.disconnect()));
  const fillLate = () => fillNew(targetsOf(input).filter((field) => 'options' in field || !field.value));
  observer.observe(input.form, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
  // The page may have swapped a field while it was filled.
  fillLate();
}
