import { plain, wordsOf } from './text.js';

const KINDS =
  'ap(?:p?t?o?|p?art\\w+)|flat|unit|suite|ste|ro?o?m|floor|fl|level|shop|lot|b(?:ui)?ld(?:in)?g|blo[cq]\\w+|' +
  'b[aâ]t(?:iment)?|[eé]tage|piso|puerta|de?pto|int(?:erno)?|scala|sala|casa|wohnung|whg|top|stiege|bus|bte|lgh|lok|daire|kat|кв';
const FLOORS = 'floor|fl|[eé]tage|andar|piso|og|stock';

/** `Apt 4B`, `#211`, `2nd floor` or `3º B`. */
const UNIT = /* @__PURE__ */ RegExp(
  `(^|[\\s,])((?:(?:${KINDS})[.: ]+#?|# ?)(?:[a-z]?-?\\d[\\w-]*|[a-z])|\\d+[^\\s,\\d]{1,3} (?:${FLOORS})|\\d+ ?[ºª°] ?(?:\\d[ºª°]?|[a-z]|izq\\w*|dcha)?)(?=$|[\\s,])`,
  'gi',
);

/** Takes the flats, floors and the like out of typed text. A word of the place's own, as in Flat Rock Road, is none. */
export function takeUnits(
  typed: string,
  ownText: string,
  { name, isNumberFirst }: { name: string; isNumberFirst: boolean },
): { unit: string; rest: string } {
  const ownWords = wordsOf(ownText).map(plain);
  const units: string[] = [];
  const spaced = typed
    .replace(/([^\d\s,#/-]{3})(\d)/g, '$1 $2')
    .replace(/([^\s.])#/g, '$1 #')
    // These only announce a number. So does a # right after the street, where the number follows it.
    .replace(/ (n[or°º]?|n[uú]mero)[.:]? ?(?=\d)/gi, ' ')
    .replace(/(\d*)(\S*,? )# ?/, (all, number, rest) =>
      isNumberFirst || !name.includes(number) ? all : number + rest,
    );
  const rest = spaced.replace(UNIT, (match, _, unit: string) => {
    if (ownWords.includes(plain(wordsOf(unit)[0]!))) return match;
    units.push(unit.trim());
    return ' ';
  });
  return { unit: units.join(', '), rest };
}
