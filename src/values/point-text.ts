import { asTyped } from './number.js';

/** A coordinate that is a plain number stays text, as its spelling decides whether it may wrap. */
type Coordinate = number | string;

interface Angle {
  value: Coordinate;
  /** N, S, E, W or nothing. */
  letter: string;
}

const LONGEST_TEXT = 200;
const SEPARATORS = /[ ,;:/|，]+/g;
// In turn: a letter, a sign, whole degrees, whole minutes, the last number, its mark, and a letter.
const ANGLE =
  /^([NSEW]?) ?([-+]?)(?:(\d+)(?: ?° ?|[: ])(?:(\d+)(?: ?' ?|[: ]))?)?(\d+[.,]?\d*|\.\d+) ?([°'"]?) ?([NSEW]?)$/;
const MARKS = ['°', "'", '"'];

/** Reads `[latitude, longitude]` from typed or pasted text. */
export function parsePoint(input: string): Coordinate[] | undefined {
  const text = asTyped(input).trim();
  if (/^geo:/i.test(text)) return parsePair(placeOfGeoLink(text));
  // As Leaflet and MapLibre write their points.
  const [, order, pair] = /^(LatLng|LngLat)(\(.*\))$/.exec(text) ?? [];
  const coordinates = parsePair(pair ?? text);
  return order === 'LngLat' ? coordinates?.reverse() : coordinates;
}

/** Android's links hold a dummy 0,0, and put the place in `q`. */
function placeOfGeoLink(link: string): string {
  const decoded = link
    .replace(/%2C/gi, ',')
    .replace(/%2D/gi, '-')
    .replace(/%20|\+/g, ' ');
  const own = /^geo:([^,]*,[^,;?]*)/i.exec(decoded)?.[1] ?? '';
  const asked = /[?&]q=(?:loc:)?([^(&%]*)/i.exec(decoded)?.[1];
  return /[1-9]/.test(own) ? own : (asked ?? own);
}

/** A comma or a space can part two coordinates or sit inside one, so each cut is tried, and only a single reading counts. */
function parsePair(input: string): Coordinate[] | undefined {
  if (input.length > LONGEST_TEXT) return undefined;
  const text = tidy(input);
  // "52.1,4,89" may end in an altitude, and "1,2,3,4" may be a box.
  const areCommasUnclear = /\d,\d+,\d|\..*,.*,/.test(text);
  const readings: Coordinate[][] = [];
  let end = 0;
  for (const separator of text.match(SEPARATORS) ?? []) {
    const start = text.indexOf(separator, end);
    end = start + separator.length;
    if (separator === ',' && areCommasUnclear) continue;
    const reading = inOrder(parseAngle(text.slice(0, start)), parseAngle(text.slice(end)));
    if (reading) readings.push(reading);
  }
  return readings.length === 1 ? readings[0] : undefined;
}

function tidy(input: string): string {
  return input
    .replace(/[\d.]+e-\d+/g, (tiny) => Number(tiny).toFixed(9))
    .toUpperCase()
    .replace(/[º˚]/g, '°')
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[NSEW]/g, ' $& ')
    .replace(/[\s()[\]{}]+/g, ' ')
    .trim();
}

function inOrder(first: Angle | undefined, second: Angle | undefined): Coordinate[] | undefined {
  if (!first || !second) return undefined;
  const letters = first.letter + second.letter;
  if (/^([NS][EW])?$/.test(letters)) return [first.value, second.value];
  return /^[EW][NS]$/.test(letters) ? [second.value, first.value] : undefined;
}

function parseAngle(text: string): Angle | undefined {
  const match = ANGLE.exec(text);
  if (!match) return undefined;
  const [, before = '', sign = '', wholeDegrees, wholeMinutes, last = '', mark, after = ''] = match;
  const letter = before + after;
  if (!letter && !wholeDegrees && (!mark || mark === '°')) return { value: sign + last, letter };

  const parts = [wholeDegrees, wholeMinutes, last.replace(',', '.')].filter(Boolean);
  const [degrees = 0, minutes = 0, seconds = 0] = parts.map(Number);
  const size = degrees + minutes / 60 + seconds / 3600;
  const isValid =
    minutes < 60 &&
    seconds < 60 &&
    (!mark || mark === MARKS[parts.length - 1]) &&
    (letter ? fitsLetter(letter, sign, parts[0]!, size) : text.includes('°'));
  return isValid ? { value: /[-SW]/.test(sign + letter) ? -size : size, letter } : undefined;
}

/** With a letter nothing wraps, and four digits are degrees and minutes run together. */
const fitsLetter = (letter: string, sign: string, degrees: string, size: number) =>
  letter.length === 1 && !sign && !/^\d{4}/.test(degrees) && size <= 180;
