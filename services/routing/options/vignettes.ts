import { countries, demand, type Draft, isSet, type Rule, sent } from '../../../src/kit.js';

/** The API takes only three-letter codes. These are the countries that have vignettes. */
const THREE_LETTERS: Record<string, string> = {
  AT: 'AUT',
  BG: 'BGR',
  CH: 'CHE',
  CZ: 'CZE',
  HU: 'HUN',
  MD: 'MDA',
  RO: 'ROU',
  SI: 'SVN',
  SK: 'SVK',
};

function sendCodes(draft: Draft, given: string[], name: string) {
  const codes = given.map((code) => THREE_LETTERS[code] ?? code);
  const short = codes.find((code) => code.length < 3);
  demand(!short, name, `needs three-letter codes such as AUT, and has ${short}`);
  draft.body = { ...draft.body, [name]: codes };
}

export const vignettes = {
  /** The countries, by three-letter code, whose vignette roads to avoid. */
  avoidVignette: sent(countries, (draft, codes, name) => {
    if (codes.length) sendCodes(draft, codes, name);
  }),
  /** The only countries whose vignette roads may be used; an empty list avoids all. It cannot be combined with `avoidVignette`. */
  allowVignette: sent(countries, sendCodes),
};

export const oneKindOfVignette: Rule<typeof vignettes> = ({ avoidVignette, allowVignette }) =>
  demand(!allowVignette || !isSet(avoidVignette), 'allowVignette', 'cannot be combined with avoidVignette');
