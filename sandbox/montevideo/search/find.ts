import type { Entry, Finder, Hit, Matching } from '../../search/entry.js';
import { fold, MAX_WORDS } from '../../search/words.js';
import { districts } from './catalogue.js';
import { matchGeographies, matchPlaces, matchStreets } from './indexes.js';
import { crossings, findAddress } from './streets.js';
import { keywordsOf } from './words.js';

const CORNER = /&| y | and | esq(?:uina|\.)? /;
const FLAT = /\b(apto?|apartamento|of|oficina|piso|local|unit)\b\.? ?\d+/g;
/** What follows a place or a street in a full address, and says nothing in a sandbox of one city. */
const CITY_WORD = /^(montevideo|uruguay|uy|ury)$/;
const DISTRICT_ENDING = RegExp(` (${districts.map(({ name }) => keywordsOf(name).join(' ')).join('|')})$`);
const POSTCODE = /^1[12]\d00$/;

/** The words as typed, and with ever less of the city at their end. A query of the city alone keeps its name. */
function readings(query: string): string[][] {
  const typed = keywordsOf(query);
  const all = [typed];
  let words = typed.filter((word) => !POSTCODE.test(word));
  all.push(words);
  while (words.length > 1 && CITY_WORD.test(words.at(-1)!)) {
    words = words.slice(0, -1);
    all.push(words);
  }
  all.push(words.filter((word) => !CITY_WORD.test(word)));
  // Each is a part of the one before, so those of the same length are the same.
  return all.filter(({ length }, at) => length && length <= MAX_WORDS && length !== all[at - 1]?.length);
}

export const findPlaces: Finder = (query, matching) =>
  readings(query).flatMap((words) => matchPlaces(words, matching));

const scaled = ({ score, confidence }: Hit, entry: Entry, bonus: number, certainty = 1): Hit => ({
  entry,
  score: score + bonus,
  confidence: confidence * certainty,
});

function findOnStreets(words: string[], matching: Matching): Hit[] {
  const hits = matchStreets(words, matching);
  if (hits.length) return hits;
  // A name may hold a number too, as "18 de Julio" does, so each is tried as the house number.
  words.forEach((word, at) => {
    const number = /^(\d{1,5})(bis|[a-z])?$/.exec(word)?.[1];
    if (!number) return;
    const rest = words.filter((other, i) => i !== at && !(i === at + 1 && /^(bis|[a-z])$/.test(other)));
    for (const hit of matchStreets(rest, {
      ...matching,
      typeahead: matching.typeahead && at < words.length - 1,
    })) {
      const address = findAddress(hit.entry.name, +number);
      if (!address) hits.push(scaled(hit, hit.entry, -0.5, 0.6));
      else
        hits.push(
          address.type === 'Point Address' ? scaled(hit, address, 1) : scaled(hit, address, 0.6, 0.9),
        );
    }
  });
  return hits;
}

function findCrossings(first: string, second: string, matching: Matching): Hit[] {
  const [firsts, seconds] = [first, second].map(
    (side) =>
      new Map(matchStreets(readings(side).at(-1) ?? [], matching).map((hit) => [hit.entry.name, hit])),
  );
  return crossings.flatMap((entry) => {
    const pair = (a: string, b: string) => [firsts!.get(a), seconds!.get(b)];
    const [one, other] =
      [pair(entry.street!, entry.crossStreet!), pair(entry.crossStreet!, entry.street!)].find((hits) =>
        hits.every(Boolean),
      ) ?? [];
    return one && other
      ? { entry, score: (one.score + other.score) / 2 + 1, confidence: one.confidence * other.confidence }
      : [];
  });
}

export const findAddresses: Finder = (query, matching) => {
  const folded = fold(query).replace(FLAT, ' ');
  const corner = CORNER.exec(folded);
  return [
    ...(corner
      ? findCrossings(folded.slice(0, corner.index), folded.slice(corner.index + corner[0].length), matching)
      : []),
    ...readings(folded).flatMap((words) => {
      const onStreets = findOnStreets(words, matching);
      const withoutDistrict = words.join(' ').replace(DISTRICT_ENDING, '').split(' ');
      const tryAgain = !onStreets.length && withoutDistrict.length < words.length;
      return [
        ...(tryAgain ? findOnStreets(withoutDistrict, matching) : onStreets),
        ...matchGeographies(words, matching),
      ];
    }),
  ];
};
