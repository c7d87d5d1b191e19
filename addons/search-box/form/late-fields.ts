import type { FieldView, FormView } from './view.js';

/** How long a page may take to answer a new country with its states. */
const MAY_COME_FOR = 10_000;

const optionsOf = ({ options }: FieldView) => options?.map(({ value }) => value).join() ?? '';

/** Gives a function that tells which fields, or options, have come since it was last asked. */
export function lateFields(form: FormView): (now: FormView) => string[] {
  const endsAt = Date.now() + MAY_COME_FOR;
  let known = form.fields;
  return ({ fields }) => {
    const before = known;
    known = fields;
    const isLate = (field: FieldView) => {
      const earlier = before.find(({ id }) => id === field.id);
      // A page may also swap a field for an empty one.
      const wasEmptied = earlier?.value && !field.value && field.author === 'page';
      return earlier && !wasEmptied ? optionsOf(earlier) !== optionsOf(field) : !field.value || field.options;
    };
    return Date.now() < endsAt ? fields.filter(isLate).map(({ id }) => id) : [];
  };
}
