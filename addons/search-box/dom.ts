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

export const isFocused = (input: HTMLInputElement): boolean =>
  (input.getRootNode() as Document).activeElement === input;
