import { fuzzySearch, ValidationError } from '../../entry/index.js';
import type { Settings } from './combobox.js';
import type { Search } from './searcher.js';

/** A chain's methods, and the options that no text can give or that a box of suggestions sets itself. */
const NOT_PLAIN =
  /^(go|set|tap|clone|toJSON|toRequest|params?|callback|fail|signal|query|bestResult|protocol|unwrapBbox)$/;

export const toAttribute = (option: string): string =>
  option.replace(/[A-Z]+/g, (letters) => `-${letters.toLowerCase()}`);

/** By attribute: the option that it sets. */
const OPTIONS = new Map(
  Object.keys(fuzzySearch())
    .filter((option) => !NOT_PLAIN.test(option))
    .map((option) => [toAttribute(option), option]),
);
// React and Vue keep `key` for themselves.
OPTIONS.set('api-key', 'key');

export const ATTRIBUTES = [...OPTIONS.keys(), 'delay', 'min-length', 'preconnect'];

function readAmount(element: Element, name: string, otherwise: number): number {
  const text = element.getAttribute(name)?.trim();
  if (!text) return otherwise;
  if (/^\d+$/.test(text)) return Number(text);
  throw new ValidationError(name, `Invalid ${name}: expected a whole number, got "${text.slice(0, 80)}"`);
}

/** The chain with the element's attributes on top. Throws a ValidationError for a bad one. */
export function readSettings(element: Element, chain: Search): Settings {
  const options: Record<string, string> = {};
  for (const [attribute, option] of OPTIONS) {
    const text = element.getAttribute(attribute)?.trim();
    if (text) options[option] = text;
  }
  return {
    chain: chain.clone().set(options),
    delay: readAmount(element, 'delay', 200),
    minLength: readAmount(element, 'min-length', 1),
    preconnect: element.getAttribute('preconnect') !== 'false',
  };
}
