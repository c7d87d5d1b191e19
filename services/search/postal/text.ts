/** The entries of a field, which may be a list with commas. */
export const entriesOf = (field: unknown): string[] =>
  typeof field === 'string' || typeof field === 'number'
    ? `${field}`.split(',').flatMap((entry) => entry.trim() || [])
    : [];

/** The entry of a field that a text shows: the first there, and of two that begin alike the longer. */
export const shownEntry = (field: unknown, text: string): string | undefined =>
  entriesOf(field)
    .filter((entry) => text.includes(entry))
    .sort((a, b) => text.indexOf(a) - text.indexOf(b) || b.length - a.length)[0];

export const withoutWords = (text: string, words: string): string =>
  text.replace(RegExp(`(^|\\W)${words.replace(/\W/g, '\\$&')}(?!\\w)`), '$1');

export const onlyOne = (texts: string[]): string | undefined => (texts.length === 1 ? texts[0] : undefined);
