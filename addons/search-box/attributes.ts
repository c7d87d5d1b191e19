import { fuzzySearch, ValidationError, withConfig } from '../../entry/lite.js';
import { isOptionOf } from '../chain-options.js';
import type { Settings } from './combobox/host.js';
import type { Search } from './search-chain.js';
import { asPlacesSearch, withNeededFields } from './from-places.js';
import type { Box } from './loader.js';

/** The options that no text can give, or that a box of suggestions sets itself. */
const NOT_ATTRIBUTES = ['params', 'signal', 'query', 'bestResult', 'protocol', 'unwrapBbox'];

export const toAttribute = (option: string): string =>
  option.replace(/[A-Z]+/g, (letters) => `-${letters.toLowerCase()}`);

const blank = fuzzySearch();

/** By attribute: the option that it sets. */
const OPTIONS = new Map(
  Object.keys(blank)
    .filter((name) => isOptionOf(blank, name) && !NOT_ATTRIBUTES.includes(name))
    .map((option) => [toAttribute(option), option]),
);
// React and Vue use `key` for their own purposes, and never pass it on.
OPTIONS.set('api-key', 'key');
// Only Places Search has it.
OPTIONS.set('types', 'types');

export const ATTRIBUTES = [
  ...OPTIONS.keys(),
  'base-url',
  'delay',
  'min-length',
  'preconnect',
  'search',
  'units',
];

/** The attribute's value, which must be one of these. The first is the default. */
function readWord<Word extends string>(element: Element, name: string, words: Word[]): Word {
  const word = (element.getAttribute(name)?.trim() || words[0]) as Word;
  if (words.includes(word)) return word;
  throw new ValidationError(name, `Invalid ${name}: expected ${words.join(' or ')}`);
}

export const unitsOf = (box: Box): 'metric' | 'imperial' =>
  box.getAttribute('units')?.trim() === 'imperial' ? 'imperial' : 'metric';

function readAmount(element: Element, name: string): number | undefined {
  const text = element.getAttribute(name)?.trim();
  if (!text) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  throw new ValidationError(name, `Invalid ${name}: expected a whole number, got "${text.slice(0, 80)}"`);
}

/** The box's chain with its attributes on top. Throws a ValidationError for a bad one. */
export function readSettings(box: Box): Settings {
  const chain = box.chain as Search;
  if (typeof chain.query !== 'function') {
    throw new ValidationError(
      'chain',
      'Invalid chain: expected a search that has query, such as fuzzySearch()',
    );
  }
  const options: Record<string, unknown> = {};
  for (const [attribute, option] of OPTIONS) {
    const given = option === 'center' ? box.center : box.getAttribute(attribute);
    const value = typeof given === 'string' ? given.trim() : given;
    if (value) options[option] = value;
  }
  const baseUrl = box.getAttribute('base-url')?.trim();
  const own = baseUrl ? withConfig(chain, { baseUrl }) : chain.clone();
  const isPlaces = readWord(box, 'search', ['classic', 'places']) === 'places';
  readWord(box, 'units', ['metric', 'imperial']);
  return {
    chain: withNeededFields((isPlaces ? asPlacesSearch(own) : own).set(options)),
    delay: readAmount(box, 'delay'),
    minLength: readAmount(box, 'min-length') ?? 1,
    preconnect: box.getAttribute('preconnect') !== 'false',
  };
}
