import { expect } from './expect.js';

/** Text in the form in which it is compared. Numbers and booleans count as their spelling. */
export function fold(value: unknown): string {
  if (typeof value === 'object') return '';
  const text = String(value as string);
  return text.trim().toLowerCase();
}

export function readChoice<Choice extends string>(value: unknown, choices: readonly Choice[]): Choice {
  const folded = fold(value);
  const choice = choices.find((candidate) => fold(candidate) === folded);
  expect(choice, `one of ${choices.join(', ')}`, value);
  return choice;
}

export const readBoolean = (value: unknown): boolean => readChoice(value, ['true', 'false']) === 'true';

export function readCountry(value: unknown): string {
  const code = fold(value);
  expect(typeof value === 'string' && /^[a-z]{2,3}$/.test(code), 'an ISO 3166 code such as NL or NLD', value);
  return code === 'uk' ? 'GB' : code.toUpperCase();
}
