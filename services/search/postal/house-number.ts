import { plain, wordsOf } from './text.js';

const NUMBER = /^\d+([a-zа-я]|bis|ter|hs)?([-/]\w{1,4})*$/;
const SUFFIX = /^([a-zа-я]|bis|ter|quater|hs|ii+|1\/2)$/;

export interface Street {
  name: string;
  /** The rest of the result's text: the town, the state and the postcodes. */
  surroundings: string;
  isNumberFirst: boolean;
}

/** Which of the typed words stand for the street. They may be cut short, abbreviated or misspelled. */
function streetWordsIn(words: string[], { name, isNumberFirst }: Street, others: string[]): boolean[] {
  const parts = wordsOf(name).map(plain);
  const isStreet = words.map((word) => {
    if (/^\d/.test(word)) return /^\d+(st|nd|rd|th)$/.test(word);
    // A letter is a suffix of the number, unless it is a direction or stands for a word that was not typed out.
    if (word.length === 1) {
      const standsFor = (part: string) =>
        part[0] === word && !words.some((other) => other[1] && part.startsWith(other));
      return isNumberFirst && (/[nsew]/.test(word) || parts.some(standsFor));
    }
    if (parts.some((part) => part.includes(word))) return true;
    return parts.some((part) => part[0] === word[0]) && !others.some((other) => other.startsWith(word));
  });
  // Each number in the street's name accounts for one typed number. The last word may be unfinished.
  for (const part of parts.filter((one) => /\d/.test(one))) {
    const candidates = [part, part.replace(/\D+/g, '')].map((word) => words.indexOf(word));
    const unfinished = part.startsWith(words.at(-1)!) ? words.length - 1 : -1;
    isStreet[candidates.find((at) => at >= 0) ?? unfinished] = true;
  }
  return isStreet;
}

/** The number that was typed next to the street's name, with its suffix. */
export function typedNumber(typed: string, street: Street): string | undefined {
  const asTyped = wordsOf(typed);
  const words = asTyped.map(plain);
  const others = wordsOf(street.surroundings).map(plain);
  const isStreet = streetWordsIn(words, street, others);
  const found = { before: [] as string[], after: [] as string[] };
  for (const [at, word] of words.entries()) {
    if (isStreet[at] || !NUMBER.test(word) || others.includes(word)) continue;
    const next = words[at + 1] ?? '';
    const beginsTown = at + 2 === words.length && others.some((other) => other.startsWith(next));
    const end = at + (SUFFIX.test(next) && !isStreet[at + 1] && !beginsTown ? 2 : 1);
    const number = asTyped.slice(at, end).join(' ').replace(/\.$/, '');
    if (isStreet[end]) found.before.push(number);
    if (isStreet[at - 1]) found.after.push(number);
  }
  return street.isNumberFirst ? (found.before[0] ?? found.after[0]) : (found.after[0] ?? found.before[0]);
}

/** Whether the typed number is the found one with more on it, as `48B` and `12/48` are for 48. */
export function extendsNumber(typed: string, found: string): boolean {
  const [whole, part] = [typed, found].map((number) => `/${plain(number).replace(/-/g, '/')}`) as [
    string,
    string,
  ];
  const isFraction = typed.startsWith(`${found} `);
  return (
    whole !== part &&
    (isFraction ||
      whole
        .split(part)
        .slice(1)
        .some((after) => !/^\d/.test(after)))
  );
}
