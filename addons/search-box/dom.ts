/** The text is always text, whatever the server sent. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  element.textContent = text;
  return element;
}

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Sets a field as typing would, so that React and Vue take the value into their state. */
export function writeField(field: Field, value: string): void {
  // React puts a setter of its own on the element, and ignores an event for a value that went through it.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

export const isFocused = (input: HTMLInputElement): boolean =>
  (input.getRootNode() as Document).activeElement === input;
