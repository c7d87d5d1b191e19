// Selects and radio buttons: they take what fits, and are emptied if nothing does.
import { writeField } from './authors.js';

/** Without case, accents, spaces or hyphens. */
export const fold = (text: string | null | undefined): string =>
  (text ?? '')
    .normalize('NFD')
    .replace(/[\u0300-\u036f\s'’-]/g, '')
    .toLowerCase();

/** The first option that fits a spelling, by its value or else by its words. */
function optionFor<Option extends { value: string }>(
  options: Option[],
  spellings: string[],
  wordsOf: (option: Option) => string | null | undefined,
): Option | undefined {
  return spellings.flatMap((spelling) => [
    ...options.filter((option) => fold(option.value) === fold(spelling)),
    ...options.filter((option) => fold(wordsOf(option)) === fold(spelling)),
  ])[0];
}

export function fillSelect(select: HTMLSelectElement, spellings: string[]): void {
  writeField(select, optionFor(Array.from(select.options), spellings, ({ text }) => text)?.value ?? '');
}

export function checkRadio({ form, name }: HTMLInputElement, spellings: string[]): void {
  const group = (Array.from(form!.elements) as HTMLInputElement[]).filter(
    (other) => other.type === 'radio' && other.name === name,
  );
  const radio = optionFor(group, spellings, ({ labels }) => labels?.[0]?.textContent);
  // React hears of a radio button only by its click.
  if (radio && !radio.checked) radio.click();
  if (!radio) for (const other of group) other.checked = false;
}
