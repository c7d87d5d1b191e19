import { withoutFillers, wordsOf } from '../../search/words.js';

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

/** The words that tell places apart, spelled out. */
export const keywordsOf = (text: string): string[] =>
  withoutFillers(wordsOf(text).map((word) => ABBREVIATIONS.get(word) ?? word));

/** Whether people leave this word out of a street's name. */
export const isTitle = (word: string): boolean => /^(avenida|bulevar|doctor|general|ingeniero)$/.test(word);
