import { type Field, isFocused } from './dom.js';
import { writeField } from './form/authors.js';
import { loader, type Missed } from './loader.js';

/** Minds an input until the rest of the box has come: it starts the loading, and notes what happens meanwhile. */
export function standIn(input: HTMLInputElement, missed: Missed, signal: AbortSignal): void {
  const options = { signal, capture: true };
  const { form } = input;
  // Anywhere in the form is near, as it may be sent without a touch of the box.
  for (const type of ['pointerover', 'focusin', 'input'])
    (form ?? input).addEventListener(type, loader.load, options);
  // Somebody may have been quicker than this script, or the browser may have brought their text back.
  if ((form ?? input).matches(':focus-within') || input.value !== input.defaultValue) loader.load();

  input.addEventListener(
    'input',
    // A script that fires the event may have set a position too.
    ({ isTrusted }) =>
      (isTrusted || isFocused(input)) && Object.assign(missed, { key: 'edit', place: undefined }),
    options,
  );
  input.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Enter' || event.isComposing || !missed.key || !loader.isLoading) return;
      event.preventDefault();
      missed.key = 'enter';
    },
    options,
  );

  // The guard against an outdated position is on its way too. If it never comes, no position is better than that one.
  form?.addEventListener(
    'submit',
    () => {
      const isReplaced = input.defaultValue && input.value !== input.defaultValue;
      if (!missed.key && !isReplaced) return;
      for (const field of form.querySelectorAll<Field>('[data-waychain]:is([type=hidden], [readonly])'))
        writeField(field, '');
    },
    options,
  );
}
