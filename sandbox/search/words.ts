const FILLERS = new Set('a an and at de del el en in la las los near of the y calle'.split(' '));

/** No name is longer, and each word costs a look-up. */
export const MAX_WORDS = 20;

export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\d]+/gu) ?? [];

/** So that `Koenigstr.` and `König Straße` are the same. */
export const respelled = (text: string): string =>
  fold(text)
    .replace(/ß/g, 'ss')
    .replace(/([aou])e/g, '$1')
    .replace(/\B(?=str(asse)?\b)/g, ' ')
    .replace(/\bc\/o\b/g, 'co');

/** How a world's names and queries become words. */
export function vocabularyOf(abbreviations: string) {
  const groups = abbreviations.split(',').map((group) => wordsOf(respelled(group)));
  const formsOf = new Map(groups.flatMap((forms) => forms.map((form) => [form, forms])));

  /** The words that tell places apart, spelled out, and for each the number of commas before it. */
  function read(text: string, isUnfinished = false) {
    const all = respelled(text)
      .split(',')
      .flatMap((some, part) => wordsOf(some).map((word) => ({ word, part })));
    // A name that has only fillers keeps them.
    const unfilled = all.filter(({ word }) => !FILLERS.has(word));
    const telling = unfilled.length ? unfilled : all;
    const words = telling.map(({ word }, at) =>
      isUnfinished && at === telling.length - 1 ? word : (formsOf.get(word)?.[0] ?? word),
    );
    return { words, parts: telling.map(({ part }) => part) };
  }

  const keywordsOf = (text: string) => read(text).words;
  return { read, keywordsOf, wording: { keywordsOf, formsOf } };
}
