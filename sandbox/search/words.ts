const FILLERS = new Set('a an and at de del el en in la las los near of the y calle'.split(' '));

/** No name is longer, and each word costs a look-up. */
export const MAX_WORDS = 16;

export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\d]+/gu) ?? [];

/** A name that has only fillers keeps them. */
export function withoutFillers(words: string[]): string[] {
  const telling = words.filter((word) => !FILLERS.has(word));
  return telling.length ? telling : words;
}
