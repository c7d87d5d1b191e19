import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromLink, toLink } from './link.ts';

test.each([
  [
    '#v=1&tool=search&network=flaky&q=caf%C3%A9+%26+bar&near=-34.9,-56.1&at=0,0',
    { query: 'café & bar', near: { lat: -34.9, lon: -56.1 }, clicked: { lat: 0, lon: 0 } },
  ],
  [
    '#v=1&tool=route&stop=1,2,A,+B&stop=&stop=3,4,C&mode=bicycle&along=',
    {
      stops: [{ lat: 1, lon: 2, label: 'A, B' }, undefined, { lat: 3, lon: 4, label: 'C' }],
      mode: 'bicycle',
      along: '',
    },
  ],
  [
    '#v=1&tool=reach&from=1,2,A&minutes=7&mode=car&inside=bar',
    { origin: { lat: 1, lon: 2, label: 'A' }, minutes: 7, mode: 'car', inside: 'bar' },
  ],
  ['#v=1&tool=bulk&lines=a+1%0Ab+2', { text: 'a 1\nb 2', ending: '' }],
])('format 1 opens whole: %s', (link, wanted) => {
  const state = fromLink(link);
  expect(state[state.tool]).toEqual(wanted);
  expect(toLink(state)).toBe(link);
});

test('any text survives a link', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(fromLink(toLink({ ...fromLink('#tool=bulk'), bulk: { text } })).bulk.text).toBe(text);
    }),
  );
});

test('a damaged link opens the examples', () => {
  expect(fromLink('#tool=constructor&near=95,x&minutes=-1&mode=%&stop=1&from=1.2.3,4')).toEqual(fromLink(''));
});
