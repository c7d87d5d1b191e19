// Who gave a field its value: the user, a box, or else the page.
import type { Field } from '../dom.js';

type Author = 'user' | 'box';

const lastWritten = new WeakMap<Field, { author: Author; value: string }>();

export function noteAuthor(field: Field, author: Author): void {
  lastWritten.set(field, { author, value: field.value });
}

export function authorOf(field: Field): Author | 'page' {
  const last = lastWritten.get(field);
  return last?.value === field.value ? last.author : 'page';
}

/** `change` too, as a mask may reformat the text after `input`. */
export function watchTyping(form: HTMLFormElement | null, signal: AbortSignal): void {
  for (const type of ['input', 'change'])
    form?.addEventListener(type, ({ target }) => noteAuthor(target as Field, 'user'), { signal });
}

/** Sets a field as typing would, so that React and Vue take the value into their state. */
export function writeField(field: Field, value: string): void {
  // React puts a setter of its own on the element, and ignores an event for a value that went through it.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  // It also ignores the events of a hidden input.
  const isHidden = field.type === 'hidden';
  if (isHidden) field.setAttribute('type', 'text');
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
  // The value once more, as React answers the events by putting a `defaultValue` back.
  if (isHidden) Object.assign(field, { type: 'hidden', defaultValue: value });
  noteAuthor(field, 'box');
}
