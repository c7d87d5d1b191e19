const FILLERS = new Set('a an and at de del el en in la las los near of the y calle'.split(' '));

const ABBREVIATIONS = new Map(
  Object.entries({
    avenida: 'av ave avda',
    bulevar: 'bv br bvar blvr blvd boulevard',
    general: 'gral',
    doctor: 'dr',
    ingeniero: 'ing',
    coronel: 'cnel',
    rambla: 'rbla',
  }).flatMap(([word, short]) => short.split(' ').map((form) => [form, word])),
);

export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\d]+/gu) ?? [];

/** The words that tell places apart, spelled out. A name that has only fillers keeps them. */
export function keywordsOf(text: string): string[] {
  const words = wordsOf(text).map((word) => ABBREVIATIONS.get(word) ?? word);
  const telling = words.filter((word) => !FILLERS.has(word));
  return telling.length ? telling : words;
}
