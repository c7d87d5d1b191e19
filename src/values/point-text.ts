import { plainMinus } from './number.js';

const ANGLE =
  /^([NSEW]?) ?([-+]?)(?:(\d+)(?: ?° ?|[: ])(?:(\d+)(?: ?' ?|[: ]))?)?(\d+[.,]?\d*|\.\d+) ?([°'"]?) ?([NSEW]?)$/;

/**
 * Reads `[latitude, longitude]` from typed or pasted text. A comma or a space can part two
 * coordinates or sit inside one, so each cut is tried, and only a single reading counts.
 */
export function parsePoint(input: string): number[] | undefined {
  if (input.length > 200) return undefined;
  const text = tidy(input);
  const readings: number[][] = [];
  text.replace(/[ ,;:/|，]+/g, (separator, at: number) => {
    const [first, firstLetter] = parseAngle(text.slice(0, at));
    const [second, secondLetter] = parseAngle(text.slice(at + separator.length));
    const letters = firstLetter + secondLetter;
    // "52.1,4,89" may end in an altitude, and "1,2,3,4" may be a box.
    const unclear = separator === ',' && /\d,\d+,\d|\..*,.*,/.test(text);
    if (!unclear && !isNaN(first + second) && /^([NS][EW]|[EW][NS])?$/.test(letters)) {
      readings.push(/^[EW]/.test(letters) ? [second, first] : [first, second]);
    }
    return separator;
  });
  return readings[1] ? undefined : readings[0];
}

function tidy(input: string): string {
  return (
    plainMinus(input)
      // Android's links hold a dummy 0,0 and put the place after "q=".
      .replace(/^\s*geo:(?:0,0\?q=)?([^,]*,[^,;?(&]*).*/i, '$1')
      .replace(/[\d.]+e-\d+/g, (tiny) => (+tiny).toFixed(9))
      .toUpperCase()
      .replace(/[º˚]/g, '°')
      .replace(/[′’‘´]/g, "'")
      .replace(/[″”“]|''/g, '"')
      .replace(/[NSEW]/g, ' $& ')
      .replace(/[\s()[\]{}\u200b-\u200f]+/g, ' ')
      .trim()
  );
}

function parseAngle(text: string): [degrees: number, hemisphere: string] {
  const [, before = '', sign, degrees, minutes, last = '', mark, after = ''] = ANGLE.exec(text) ?? [];
  const letter = before + after;
  const parts = [degrees, minutes, last.replace(',', '.')].filter(Boolean).map(Number);
  const [d = NaN, m = 0, s = 0] = parts;
  const valid =
    m < 60 &&
    s < 60 &&
    !(letter && sign) &&
    !(before && after) &&
    (!mark || mark === `°'"`[parts.length - 1]) &&
    // Without a letter or a degree sign, "52 22" is two numbers and not degrees and minutes.
    (!degrees || letter || text.includes('°'));
  return [valid ? (d + m / 60 + s / 3600) * (/[-SW]/.test(sign + letter) ? -1 : 1) : NaN, letter];
}
